case 24.008 4.1.1.1.1 Only a periodic accept that changes nothing passes unprotected

use cs-idle t3212=6min
expect LOCATION-UPDATING-REQUEST after 6min location-updating-type=periodic
send LOCATION-UPDATING-ACCEPT lai=LAI-3
send LOCATION-UPDATING-ACCEPT mobile-identity=TMSI-2
send LOCATION-UPDATING-ACCEPT per-ms-t3212=10h
check mm=LOCATION-UPDATING-INITIATED lai=LAI-1 tmsi=TMSI-1
send MM:IDENTITY-REQUEST identity-type=imei
expect MM:IDENTITY-RESPONSE
send LOCATION-UPDATING-ACCEPT
check mm=WAIT-FOR-NETWORK-COMMAND
