case 24.008 4.7.3.1.5 h Only a detach with no re-attach, and not #2, aborts the attach

use gmm-cells
use gprs-attaching on A
use gprs-secure
send DETACH-REQUEST detach-type=re-attach-required
send DETACH-REQUEST detach-type=imsi-detach
send DETACH-REQUEST detach-type=re-attach-not-required cause=2
check gmm=REGISTERED-INITIATED
send DETACH-REQUEST detach-type=re-attach-not-required
expect DETACH-ACCEPT
check gmm=DEREGISTERED.ATTEMPTING-TO-ATTACH T3310=stopped
