case inter-system A USIM that MM found invalid attaches for EPS alone (TS 24.008 4.4.4.7 #2)

use three-systems mode=cs-ps
cells U=serving
power on
expect GMM:ATTACH-REQUEST
expect LOCATION-UPDATING-REQUEST
use cs-secure
send LOCATION-UPDATING-REJECT cause=2
release cs
use gprs-accept-attach
release
cells U=off A=serving
expect EMM:ATTACH-REQUEST eps-attach-type=eps-attach
