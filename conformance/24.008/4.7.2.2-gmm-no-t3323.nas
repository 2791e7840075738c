case 24.008 4.7.2.2 T3323 does not start without ISR

use gmm-cells
use gprs-registered on A periodic-ra-update-timer=6min t3323=10min
cells A=off
wait 6min
check T3312=stopped T3323=stopped
