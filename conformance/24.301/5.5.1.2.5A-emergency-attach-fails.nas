case 24.301 5.5.1.2.5A The user hears of a failed emergency attach, which is not repeated

variant rejected
variant unanswered
vary mode in ps cs-ps
ue mode=$mode imeisv=3520990017614823
usim remove
cells A=serving
power on
user connect emergency=yes
use attach-request mode=$mode type=eps-emergency-attach id=imei:352099001761480 guti-type=absent
    establishment=emergency-call containing PDN-CONNECTIVITY-REQUEST request-type=emergency
    apn=absent
if rejected
    send ATTACH-REJECT cause=5
    check emm=DEREGISTERED.NO-IMSI
    observe refused connect
    release
else
    observe refused connect after 15s
end
check T3411=stopped
silence 1h
check emm=DEREGISTERED.NO-IMSI
