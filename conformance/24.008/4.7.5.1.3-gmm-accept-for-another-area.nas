case 24.008 4.7.5.1.3 An accept that names another area is followed by a pause, not a storm

use gmm-cells
use gmm-updating
use gmm-accept-update rai=RAI-5
release
expect ROUTING-AREA-UPDATE-REQUEST after 15s old-rai=RAI-5
