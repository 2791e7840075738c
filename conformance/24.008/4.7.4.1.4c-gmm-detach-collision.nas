case 24.008 4.7.4.1.4 c The network's detach is accepted during ours, with no attach after it

use gmm-cells
use gprs-registered-and-connected on A
user detach
expect DETACH-REQUEST
send DETACH-REQUEST detach-type=imsi-detach
expect DETACH-ACCEPT
check gmm=DEREGISTERED-INITIATED
send DETACH-REQUEST detach-type=re-attach-required
expect DETACH-ACCEPT
check gmm=DEREGISTERED
silence
