case 24.301 5.6.1.6 T3325 stops once the UE leaves NORMAL-SERVICE, as for an update (TS 24.008 table 11.3)

use registered
repeat 5
    user data
    expect SERVICE-REQUEST
    observe release after 5s
end
check T3325=60s
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST
send TRACKING-AREA-UPDATE-ACCEPT
release
use service-request
