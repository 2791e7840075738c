case 24.301 5.4.2.5 A protected AUTHENTICATION REJECT invalidates the USIM until switch-off

vary mode in ps cs-ps
vary rats in eutran eutran,utran,geran
ue mode=$mode rats=$rats
use switched-off
power on
use attach-request mode=$mode rats=$rats id=GUTI-1 ksi=1 tai=TAI-1 lai=LAI-1 tmsi=TMSI-1
use authentication
send IDENTITY-REQUEST identity-type=imsi
expect IDENTITY-RESPONSE header=ciphered mobile-identity=IMSI-1 others=absent
1  send AUTHENTICATION-REJECT
   check emm=DEREGISTERED eps-update-status=roaming-not-allowed ps-usim-valid=no cs-usim-valid=no
       guti=none last-tai=none tai-list=none T3247=stopped T3410=stopped T3416=stopped
2  release
   page GUTI-1
   page IMSI-1
   cells A=off B=serving
   silence 2h
3  power off
   power on
   use attach-request on B mode=$mode rats=$rats
   use accept-attach
   check emm=REGISTERED.NORMAL-SERVICE
