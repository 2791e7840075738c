case 24.008 4.7.3.1.4 #3 and #6 also end the CS registration, and its call

vary cause in 3 6
use gmm-cells
ue mode=cs-ps
use gprs-attaching on A
use cs-call
use gprs-secure
send ATTACH-REJECT cause=$cause
observe release cs
check gmm=DEREGISTERED.NO-IMSI mm=MM-IDLE.NO-IMSI tmsi=none cs-update-status=roaming-not-allowed
release
silence 2h
