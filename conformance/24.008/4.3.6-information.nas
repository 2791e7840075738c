case 24.008 4.3.6 MM INFORMATION reaches the user, and restarts T3240

use cs-updating
use cs-accept-update
wait 9s
send raw 05324680
observe payload information 0x05324680
observe release cs after 10s
