case 24.301 5.3.1.2.1 After an update with no active flag, a request waits for T3440

use registered
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST eps-update-type.active-flag=0
1 send TRACKING-AREA-UPDATE-ACCEPT
user connect ims
observe release after 10s from 1
expect SERVICE-REQUEST establishment=mo-data
