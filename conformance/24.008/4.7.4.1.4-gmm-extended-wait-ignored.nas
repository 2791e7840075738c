case 24.008 4.7.4.1.4 An extended wait time does not bind a detach, which says nothing of low priority

use gmm-cells
usim low-priority=yes
use gprs-registered on A
user detach
expect GMM:DETACH-REQUEST
release extended-wait=30min
check T3346=stopped
user attach
expect GMM:ATTACH-REQUEST
