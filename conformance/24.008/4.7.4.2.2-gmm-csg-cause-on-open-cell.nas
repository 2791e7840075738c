case 24.008 4.7.4.2.2 A detach with #25 is obeyed on a cell with no CSG too

use gmm-cells
use gprs-registered-and-connected on A
send DETACH-REQUEST detach-type=re-attach-not-required cause=25
expect DETACH-ACCEPT
check gmm=DEREGISTERED gprs-update-status=roaming-not-allowed T3340=10s T3302=stopped
    p-tmsi=P-TMSI-1
