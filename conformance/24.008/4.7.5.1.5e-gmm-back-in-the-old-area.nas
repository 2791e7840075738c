case 24.008 4.7.5.1.5 e Crossing back during an update sets GU2, so it starts again

use gmm-cells rat=geran
use gmm-updating
cells A=serving B=off
expect ROUTING-AREA-UPDATE-REQUEST on A update-type=ra-updating old-rai=RAI-1
check gprs-update-status=not-updated tlli=80000001
