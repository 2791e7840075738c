case 24.301 7.4 An attach takes no GUTI REALLOCATION COMMAND, and an update no ATTACH REJECT

use attaching
use secure
send GUTI-REALLOCATION-COMMAND guti=GUTI-2
expect EMM-STATUS cause=98
check guti=none
send ATTACH-ACCEPT
expect ATTACH-COMPLETE
release
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST
send ATTACH-REJECT cause=3
expect EMM-STATUS cause=98
check emm=TRACKING-AREA-UPDATING-INITIATED
