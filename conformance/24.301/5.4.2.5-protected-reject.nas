case 24.301 5.4.2.5 A protected AUTHENTICATION REJECT invalidates the USIM until switch-off

use registered-and-connected
use authentication
1  send AUTHENTICATION-REJECT
   check emm=DEREGISTERED eps-update-status=roaming-not-allowed ps-usim-valid=no
       guti=none last-tai=none tai-list=none T3247=stopped T3416=stopped
2  release
   silence 2h
3  power off
   power on
   expect ATTACH-REQUEST header=plain ksi=none eps-mobile-identity=IMSI-1
