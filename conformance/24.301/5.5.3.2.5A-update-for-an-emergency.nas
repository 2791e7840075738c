case 24.301 5.5.3.2.5A An emergency does not wait for T3411, and its user hears of a failure

use registered
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST
release
user connect emergency=yes
expect TRACKING-AREA-UPDATE-REQUEST establishment=emergency-call eps-update-type.active-flag=1
send TRACKING-AREA-UPDATE-REJECT cause=111
observe refused connect
check T3402=stopped
