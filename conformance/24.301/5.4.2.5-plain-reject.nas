case 24.301 5.4.2.5 A plain AUTHENTICATION REJECT lasts until T3247 expires, four times

vary mode in ps cs-ps
ue mode=$mode
use switched-off
power on
use attach-request mode=$mode id=GUTI-1 ksi=1 tai=TAI-1 lai=LAI-1 tmsi=TMSI-1
repeat 4
    send AUTHENTICATION-REJECT plain
    check emm=DEREGISTERED T3410=stopped T3247=30min..1h
    release
    use attach-request mode=$mode after 30min..1h
end
send AUTHENTICATION-REJECT plain
release
silence 3h
