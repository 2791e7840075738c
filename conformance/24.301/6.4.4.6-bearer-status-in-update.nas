case 24.301 6.4.4.6 Bearers that an update's accept lacks end locally

use two-pdns
use dedicated-bearer
release
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST
send TRACKING-AREA-UPDATE-ACCEPT eps-bearer-context-status=5,7
check bearers=5,7
silence
