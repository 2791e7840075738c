case 24.301 5.3.5 T3412 runs in idle mode only, from each release

use registered t3412=6min
wait 5min
use service-request
check T3412=stopped
silence 10min
release
expect TRACKING-AREA-UPDATE-REQUEST after 6min eps-update-type=periodic-updating ue-network-capability=absent
