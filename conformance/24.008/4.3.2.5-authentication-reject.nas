case 24.008 4.3.2.5 A protected AUTHENTICATION REJECT holds until switch-off

use cs-idle
use cs-call
send MM:AUTHENTICATION-REJECT
observe closed call
observe release cs after 10s
check mm=MM-IDLE.NO-IMSI cs-update-status=roaming-not-allowed tmsi=none lai=none T3247=stopped
silence 2h
power off
power on
expect LOCATION-UPDATING-REQUEST mobile-identity=IMSI-1 cksn=none
