case 24.008 4.7.13.5 b.3 A service request that waited for an ordinary update is started again after a directed release

use gmm-cells
use gprs-registered on A
cells A=off B=serving
expect ROUTING-AREA-UPDATE-REQUEST
user data
use gmm-accept-update
expect SERVICE-REQUEST
release directed-reestablishment
expect ROUTING-AREA-UPDATE-REQUEST
use gmm-accept-update
expect SERVICE-REQUEST
