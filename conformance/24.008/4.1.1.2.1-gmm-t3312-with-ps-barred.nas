case 24.008 4.1.1.2.1 With PS barred, T3312 makes MM remove the association

use gmm-cells nmo=1
use gprs-registered on A periodic-ra-update-timer=6min ms-identity=TMSI-1
cell A barred-ps=0..9
expect LOCATION-UPDATING-REQUEST after 6min location-updating-type=normal
use cs-accept-update
release
silence
cell A barred-ps=none
expect ROUTING-AREA-UPDATE-REQUEST update-type=combined-ra-la-updating-with-imsi-attach
