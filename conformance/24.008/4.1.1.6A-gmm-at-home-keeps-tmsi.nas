case 24.008 4.1.1.6A An unprotected #11 at home leaves the circuit registration alone

use gmm-cells nmo=1
use gprs-registered on A ms-identity=TMSI-1
cells A=off C=serving
expect ROUTING-AREA-UPDATE-REQUEST
send ROUTING-AREA-UPDATE-REJECT cause=11
check gmm=DEREGISTERED.LIMITED-SERVICE p-tmsi=none forbidden-las-for-roaming=LAI-3
    tmsi=TMSI-1 lai=LAI-1 cs-update-status=updated
