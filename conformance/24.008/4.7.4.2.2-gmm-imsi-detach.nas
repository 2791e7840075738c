case 24.008 4.7.4.2.2 "IMSI detach" keeps the contexts, and an update attaches again

use gmm-cells nmo=1
use gprs-registered on A ms-identity=TMSI-1
use gmm-activate
send DETACH-REQUEST detach-type=imsi-detach
expect DETACH-ACCEPT
check cs-update-status=not-updated bearers=5
expect ROUTING-AREA-UPDATE-REQUEST update-type=combined-ra-la-updating-with-imsi-attach
