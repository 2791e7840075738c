case 24.301 5.3.1.2.1 Radio bearers after such an update keep the connection

use registered
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST
send TRACKING-AREA-UPDATE-ACCEPT
user connect ims
bearers
check T3440=stopped
expect PDN-CONNECTIVITY-REQUEST establishment=none
