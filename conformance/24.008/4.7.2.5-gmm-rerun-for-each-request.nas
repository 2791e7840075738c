case 24.008 4.7.2.5 Each request is started again once, even if it had to wait for a release

use gmm-cells
use gprs-registered-and-connected on A
release directed-reestablishment
expect ROUTING-AREA-UPDATE-REQUEST
use gmm-accept-update

user data
expect SERVICE-REQUEST
release directed-reestablishment
expect ROUTING-AREA-UPDATE-REQUEST
use gmm-accept-update update-result=ra-updated,no-follow-on-proceed
release
expect SERVICE-REQUEST
release directed-reestablishment
observe refused data-pending
expect ROUTING-AREA-UPDATE-REQUEST
