case inter-system Until LTE gives a value, T3412 is 54 minutes (TS 24.301 table 10.2.1)

use on-3g
bearers
release
cells U=off A=serving
expect TRACKING-AREA-UPDATE-REQUEST
use secure
send TRACKING-AREA-UPDATE-ACCEPT guti=GUTI-1 t3412=absent
expect TRACKING-AREA-UPDATE-COMPLETE
check T3440=10s                               # 5.3.1.2.1 b: the radio bearers of 3G do not count
release
expect TRACKING-AREA-UPDATE-REQUEST after 54min eps-update-type=periodic-updating
