case 24.301 5.5.1.2.6 Only a detach from EPS aborts an attach

use attaching
use secure
send DETACH-REQUEST detach-type=imsi-detach
send DETACH-REQUEST detach-type=re-attach-not-required cause=2
check emm=REGISTERED-INITIATED
send DETACH-REQUEST detach-type=re-attach-required
expect DETACH-ACCEPT
observe release
expect ATTACH-REQUEST establishment=mo-signalling
send DETACH-REQUEST detach-type=re-attach-not-required
expect DETACH-ACCEPT
check emm=DEREGISTERED T3410=stopped
