case 24.008 4.2.5.1 In a new routing area, an update that waits for T3340 leaves no normal service

use gmm-cells
use gmm-updating
use gmm-accept-update update-result=ra-updated,no-follow-on-proceed
cells B=suitable C=serving
handover C
check gmm=REGISTERED.UPDATE-NEEDED
expect ROUTING-AREA-UPDATE-REQUEST on C after 10s
