case 24.008 4.7.3.2 During a call the attach is a normal one, and a combined update follows

use gmm-cells nmo=1
use gprs-registered on A ms-identity=TMSI-1
user detach ps
expect DETACH-REQUEST detach-type=gprs-detach
send DETACH-ACCEPT
release
use cs-call
user attach
expect ATTACH-REQUEST attach-type=gprs-attach
use gprs-accept-attach
user hang-up
release
expect ROUTING-AREA-UPDATE-REQUEST update-type=combined-ra-la-updating-with-imsi-attach
