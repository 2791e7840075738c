case 24.301 5.5.1.2.5, 5.5.1.3.5 After #14 the UE makes no attach in that PLMN until switch-off

vary mode in ps cs-ps
vary protection in plain ciphered
vary rats in eutran eutran,utran,geran

ue mode=$mode rats=$rats
use switched-off equivalent-plmns=003-101
cells A=off G=serving
power on
use attach-request on G mode=$mode rats=$rats id=GUTI-1 ksi=1 tai=TAI-1 lai=LAI-1 tmsi=TMSI-1
1  send ATTACH-REJECT header=$protection cause=14
   check eps-update-status=roaming-not-allowed forbidden-plmns-for-gprs=001-02 forbidden-plmns=none
       equivalent-plmns=none
   release
2  cells G=off H=serving
   user attach
   silence 20min
# The cause leaves the TMSI and the LAI.
3  cells I=suitable
   use attach-request on I mode=$mode rats=$rats lai=LAI-1 tmsi=TMSI-1 within 5min
   use accept-attach
   release
   use switch-off
4  cells I=off
   power on
   use attach-request on H mode=$mode rats=$rats id=GUTI-9 ksi=2 tai=TAI-9 lai=002-101:1 tmsi=TMSI-1
