case 24.301 5.5.1.2.5, 5.5.1.3.5 After #15 the UE looks for another area of the same PLMN

vary mode in ps cs-ps
vary rats in eutran eutran,utran,geran
vary protection in plain ciphered

ue mode=$mode rats=$rats
use switched-off on I equivalent-plmns=001-02
cells K=suitable
power on
use attach-request on I mode=$mode rats=$rats id=GUTI-9 ksi=1 tai=TAI-9 lai=002-101:1 tmsi=TMSI-1
1  send ATTACH-REJECT header=$protection cause=15
   check emm=DEREGISTERED.LIMITED-SERVICE eps-update-status=roaming-not-allowed
       forbidden-tas-for-roaming=TAI-9 equivalent-plmns=002-101,001-02
   release
2  cells I=suitable K=serving
   silence
3  cells I=off L=suitable J=serving
   use attach-request on L mode=$mode rats=$rats
   cells J=off
   send ATTACH-REJECT plain cause=15
   release
   silence
   check forbidden-tas-for-roaming=TAI-9,TAI-11
4  power off
   power on
   use attach-request on K mode=$mode rats=$rats
   use accept-attach
