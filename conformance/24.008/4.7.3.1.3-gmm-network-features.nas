case 24.008 4.7.3.1.3 The network's features reach the user, and an accept without them has none

use gmm-cells
use gprs-registered on A network-feature-support=emergency-bearers,ims-voice
check gprs-features=emergency-bearers,ims-voice
cells A=off B=serving
expect ROUTING-AREA-UPDATE-REQUEST
use gmm-accept-update
check gprs-features=none
