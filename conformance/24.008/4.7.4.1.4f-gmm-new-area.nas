case 24.008 4.7.4.1.4 f In a new routing area, an update comes before the detach

use gmm-cells nmo=1
use gprs-registered on A
user detach
expect DETACH-REQUEST detach-type=combined-detach
cells B=suitable
handover B
expect ROUTING-AREA-UPDATE-REQUEST on B
use gmm-accept-update
expect DETACH-REQUEST detach-type=combined-detach
