case 24.301 5.3.2 A TAI list takes its areas off the forbidden lists

use attaching
use secure
send ATTACH-REJECT cause=12
release
check forbidden-tas-for-regional-service=TAI-1
cells A=off B=serving
expect ATTACH-REQUEST on B within 1min
use accept-attach tai-list=TAI-1,TAI-2
check forbidden-tas-for-regional-service=none
