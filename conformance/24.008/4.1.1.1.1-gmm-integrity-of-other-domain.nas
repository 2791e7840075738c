case 24.008 4.1.1.1.1 Integrity in the CS domain does nothing for GMM

use gmm-cells nmo=1
use gprs-registered on A ms-identity=TMSI-1
use cs-call
cells B=suitable
handover B
expect ROUTING-AREA-UPDATE-REQUEST
send ROUTING-AREA-UPDATE-ACCEPT
check gmm=ROUTING-AREA-UPDATING-INITIATED rai=RAI-1
use gmm-accept-update
check gmm=REGISTERED.NORMAL-SERVICE rai=RAI-4
