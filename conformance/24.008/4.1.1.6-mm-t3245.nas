case 24.008 4.1.1.6 T3245 ends what a LOCATION UPDATING REJECT forbade

vary cause in 3 11
usim use-t3245=yes
use cs-updating on V
send LOCATION-UPDATING-REJECT cause=$cause
release
check T3245=12h..24h T3247=stopped
expect LOCATION-UPDATING-REQUEST after 12h..24h mobile-identity=IMSI-1
