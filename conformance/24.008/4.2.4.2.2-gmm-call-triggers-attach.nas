case 24.008 4.2.4.2.2 A call cuts T3311 short with a combined attach, and then goes on

use gmm-cells nmo=1
use gprs-attaching on A
release failure
user call
expect ATTACH-REQUEST attach-type=combined-attach,follow-on-request
use gprs-accept-attach ms-identity=TMSI-1
expect CM-SERVICE-REQUEST mobile-identity=TMSI-1
