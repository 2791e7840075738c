case 24.008 4.4.2 T3212 runs from each release, and a call starts it afresh

vary rat in utran geran
use cs-idle rat=$rat t3212=6min
expect LOCATION-UPDATING-REQUEST after 6min location-updating-type=periodic
send LOCATION-UPDATING-ACCEPT
release
wait 5min
use cs-call
check T3212=stopped
wait 10min
release
expect LOCATION-UPDATING-REQUEST after 6min location-updating-type=periodic
