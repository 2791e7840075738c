case 24.008 4.4.2 After paging, the first layer 3 message stops T3212, though it is not MM's

vary rat in utran geran
use cs-idle rat=$rat t3212=6min
wait 5min
page cs TMSI-1
expect PAGING-RESPONSE
integrity cs
check T3212=1min
send raw 0305
check T3212=stopped
wait 2min
release
expect LOCATION-UPDATING-REQUEST after 6min location-updating-type=periodic
