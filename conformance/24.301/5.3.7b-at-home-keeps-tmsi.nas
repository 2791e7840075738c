case 24.301 5.3.7b At home a plain reject leaves the circuit identities alone

vary cause in 11 14 35
ue mode=cs-ps
use switched-off
power on
expect EMM:ATTACH-REQUEST
send EMM:ATTACH-REJECT plain cause=$cause
release
check guti=none eps-update-status=roaming-not-allowed
check tmsi=TMSI-1 lai=LAI-1 cs-update-status=updated
