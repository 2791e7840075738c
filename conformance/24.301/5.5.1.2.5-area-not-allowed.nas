case 24.301 5.5.1.2.5, 5.5.1.3.5 After #12 the area is forbidden until switch-off, in all its cells

vary mode in ps cs-ps
vary rats in eutran eutran,utran,geran
vary protection in plain ciphered

ue mode=$mode rats=$rats
use switched-off equivalent-plmns=001-02
power on
use attach-request mode=$mode rats=$rats id=GUTI-1 ksi=1 tai=TAI-1 lai=LAI-1 tmsi=TMSI-1
1  send ATTACH-REJECT header=$protection cause=12
   check emm=DEREGISTERED.LIMITED-SERVICE eps-update-status=roaming-not-allowed
       forbidden-tas-for-regional-service=TAI-1 equivalent-plmns=001-01,001-02
   release
   user attach
   silence
   page GUTI-1
   page IMSI-1
2  cells A=off M=serving
   silence
3  cells M=suitable B=serving
   use attach-request on B mode=$mode rats=$rats
   send ATTACH-REJECT plain cause=12
   release
   check forbidden-tas-for-regional-service=TAI-1,TAI-2
4  cells M=serving B=suitable
   silence
5  power off
   power on
   use attach-request on M mode=$mode rats=$rats
   use accept-attach
