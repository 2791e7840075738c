case 24.301 6.5.4.4 Causes #32 and #33 hold modifications for 12 minutes

vary cause in 32 33

use registered-and-connected on A
use dedicated-bearer
user modify-bearer 7 tft=replace-filters,1;both;10;protocol:6
expect BEARER-RESOURCE-MODIFICATION-REQUEST
send BEARER-RESOURCE-MODIFICATION-REJECT cause=$cause
check back-off=12min T3481=stopped
user release-bearer 7
observe refused release-bearer back-off
silence 12min
user release-bearer 7
expect BEARER-RESOURCE-MODIFICATION-REQUEST
