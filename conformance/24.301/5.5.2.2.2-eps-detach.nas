case 24.301 5.5.2.2.2 A detached UE stays away until it is asked to attach

vary mode in ps cs-ps
ue mode=$mode
use registered
user detach ps
use detach-request mode=$mode type=eps-detach establishment=mo-signalling
check emm=DEREGISTERED-INITIATED T3421=15s
send DETACH-ACCEPT
release
page GUTI-1
silence 2h
check emm=DEREGISTERED bearers=none
user attach
use attach-request mode=$mode id=GUTI-1 ksi=1 tai=TAI-1 lai=LAI-1 tmsi=TMSI-1
