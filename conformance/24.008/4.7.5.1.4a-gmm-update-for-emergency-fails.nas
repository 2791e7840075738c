case 24.008 4.7.5.1.4a An emergency starts the update early, and its user hears of a failure

use gmm-cells
use gmm-updating
release failure
user connect emergency=yes
expect ROUTING-AREA-UPDATE-REQUEST establishment=emergency-call
    update-type=ra-updating,follow-on-request
send ROUTING-AREA-UPDATE-REJECT cause=111
observe refused connect
check T3302=stopped
