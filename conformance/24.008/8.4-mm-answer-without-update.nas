case 24.008 8.4 An answer to no location update gets status #98, and changes nothing

use cs-idle
use cs-call
send LOCATION-UPDATING-ACCEPT lai=LAI-3 mobile-identity=TMSI-2
expect MM-STATUS cause=98
send LOCATION-UPDATING-REJECT cause=3
expect MM-STATUS cause=98
check mm=MM-CONNECTION-ACTIVE lai=LAI-1 tmsi=TMSI-1
