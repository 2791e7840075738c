case 24.008 4.7.5.2.1 CM SERVICE REJECT #4 is followed by an update with IMSI attach

use gmm-cells nmo=1
use gprs-registered on A ms-identity=TMSI-1
user call
expect CM-SERVICE-REQUEST
send CM-SERVICE-REJECT cause=4
release
expect ROUTING-AREA-UPDATE-REQUEST update-type=combined-ra-la-updating-with-imsi-attach
    tmsi-status=no-valid-tmsi
