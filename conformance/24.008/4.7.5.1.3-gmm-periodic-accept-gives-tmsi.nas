case 24.008 4.7.5.1.3 A periodic update in mode I may reallocate the TMSI

use gmm-cells nmo=1
use gprs-registered on A periodic-ra-update-timer=6min ms-identity=TMSI-1
expect ROUTING-AREA-UPDATE-REQUEST after 6min update-type=periodic-updating
use gmm-accept-update update-result=combined-ra-la-updated ms-identity=TMSI-2
expect ROUTING-AREA-UPDATE-COMPLETE
check tmsi=TMSI-2
