case 24.008 4.3.5 ABORT ends every connection, and with #6 the USIM's validity

vary cause in 6 17
use cs-idle
use cs-call
send ABORT cause=$cause
observe closed call
check mm=WAIT-FOR-NETWORK-COMMAND T3240=10s
send ABORT cause=$cause
expect MM-STATUS cause=98
release
if $cause=6
    check mm=MM-IDLE.NO-IMSI tmsi=none cs-update-status=roaming-not-allowed
else
    check mm=MM-IDLE.NORMAL-SERVICE tmsi=TMSI-1
end
