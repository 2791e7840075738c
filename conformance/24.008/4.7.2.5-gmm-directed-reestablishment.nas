case 24.008 4.7.2.5 A directed re-establishment is answered with an update

use gmm-cells
use gprs-registered-and-connected on A
release directed-reestablishment
expect ROUTING-AREA-UPDATE-REQUEST establishment=call-re-establishment update-type=ra-updating
