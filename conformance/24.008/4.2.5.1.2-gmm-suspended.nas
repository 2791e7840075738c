case 24.008 4.2.5.1.2 In A/Gb mode a call suspends GPRS, and the update waits for its end

use gmm-cells rat=geran nmo=1
use gprs-registered on A ms-identity=TMSI-1
use cs-call
check gmm=REGISTERED.SUSPENDED
user data
observe refused data-pending busy
cells A=suitable B=serving
handover B
silence
user hang-up
release
expect ROUTING-AREA-UPDATE-REQUEST on B update-type=combined-ra-la-updating
