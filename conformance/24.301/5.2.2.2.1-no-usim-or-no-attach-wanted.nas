case 24.301 5.2.2.2.1 With no USIM there is no PLMN-SEARCH, and with no attach wanted no ATTACH-NEEDED

variant no-usim
variant not-wanted
if no-usim
    cells A=off
    usim remove
    power on
    check emm=DEREGISTERED.NO-IMSI
else
    ue auto-attach=no
    cell A barred=0..9 serving
    power on
    check emm=DEREGISTERED.NORMAL-SERVICE
end
