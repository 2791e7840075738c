case 24.008 4.7.1.6 From mode II to I, the update is with IMSI attach

use gmm-cells nmo=1
cell A nmo=2
use gmm-updating
last ROUTING-AREA-UPDATE-REQUEST update-type=combined-ra-la-updating-with-imsi-attach
    tmsi-status=absent tmsi-based-nri-container=present
use gmm-accept-update
silence
