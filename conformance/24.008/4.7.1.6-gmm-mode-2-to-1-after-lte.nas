case 24.008 4.7.1.6 From mode II to I the update is with IMSI attach, even after a combined attach in LTE

use gmm-cells
cell B nmo=1
ue mode=cs-ps
use gmm-from-lte
cells L=off A=serving
expect ROUTING-AREA-UPDATE-REQUEST update-type=ra-updating
use gmm-accept-update allocated-p-tmsi=P-TMSI-1
expect ROUTING-AREA-UPDATE-COMPLETE
release
cells A=off B=serving
expect ROUTING-AREA-UPDATE-REQUEST update-type=combined-ra-la-updating-with-imsi-attach
