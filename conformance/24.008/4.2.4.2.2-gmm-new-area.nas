case 24.008 4.2.4.2.2 A new routing area ends the wait for T3302, and resets the counter

use gmm-cells
use gprs-attaching on A
send ATTACH-REJECT cause=111
release
check T3302=12min
cells A=off B=serving
expect ATTACH-REQUEST on B
release failure
check T3311=15s T3302=stopped
