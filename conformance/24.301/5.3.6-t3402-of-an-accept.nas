case 24.301 5.3.6 T3402 has the value of the last accept

use registered t3402=2min
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST
send TRACKING-AREA-UPDATE-REJECT cause=111
release
expect TRACKING-AREA-UPDATE-REQUEST after 2min
