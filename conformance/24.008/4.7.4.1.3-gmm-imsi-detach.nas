case 24.008 4.7.4.1.3 An IMSI detach keeps GPRS, and an update attaches again

use gmm-cells nmo=1
use gprs-registered on A ms-identity=TMSI-1
user detach cs
expect DETACH-REQUEST detach-type=imsi-detach
check gmm=REGISTERED.IMSI-DETACH-INITIATED
send DETACH-ACCEPT
check gmm=REGISTERED.NORMAL-SERVICE
observe release ps after 10s
user attach
expect ROUTING-AREA-UPDATE-REQUEST update-type=combined-ra-la-updating-with-imsi-attach
