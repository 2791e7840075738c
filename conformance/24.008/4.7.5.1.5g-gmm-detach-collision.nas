case 24.008 4.7.5.1.5 g A detach aborts the update, unless it is for CS only

use gmm-cells
use gmm-updating
integrity ps
send DETACH-REQUEST detach-type=imsi-detach
send DETACH-REQUEST detach-type=re-attach-not-required cause=2
check gmm=ROUTING-AREA-UPDATING-INITIATED
send DETACH-REQUEST detach-type=re-attach-not-required cause=7
expect DETACH-ACCEPT
check gmm=DEREGISTERED.NO-IMSI T3330=stopped
