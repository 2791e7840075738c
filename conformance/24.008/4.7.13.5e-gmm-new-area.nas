case 24.008 4.7.13.5 e A new routing area puts an update first, and the request follows

use gmm-cells
use gprs-registered on A
user data
expect SERVICE-REQUEST
cells B=suitable
handover B
expect ROUTING-AREA-UPDATE-REQUEST update-type=ra-updating,follow-on-request
use gmm-accept-update
expect SERVICE-REQUEST service-type=data establishment=none
