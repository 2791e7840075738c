case 24.008 4.3.4.1 A detach ends a call at once, but waits for an update

use cs-idle
use cs-call
user detach
expect IMSI-DETACH-INDICATION establishment=none
observe closed call
release
user attach
expect LOCATION-UPDATING-REQUEST location-updating-type=imsi-attach
integrity cs
send LOCATION-UPDATING-ACCEPT
release
cells A=off B=serving
expect LOCATION-UPDATING-REQUEST
user detach
silence 1s
integrity cs
send LOCATION-UPDATING-ACCEPT
expect IMSI-DETACH-INDICATION
