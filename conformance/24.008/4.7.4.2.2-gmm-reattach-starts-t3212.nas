case 24.008 4.7.4.2.2 In mode I, "re-attach required" starts T3212 until the attach succeeds

use gmm-cells nmo=1
cell A t3212=6min
use gprs-registered-and-connected on A
check T3212=stopped
send DETACH-REQUEST detach-type=re-attach-required
expect DETACH-ACCEPT
expect ATTACH-REQUEST attach-type=combined-attach
check T3212=6min
send ATTACH-ACCEPT
expect ATTACH-COMPLETE
check T3212=stopped
