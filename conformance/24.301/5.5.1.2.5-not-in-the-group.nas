case 24.301 5.5.1.2.5, 5.5.1.3.5 After #25 the UE leaves the CSG cell, and keeps its identities

vary mode in ps cs-ps
vary rats in eutran eutran,utran,geran
ue mode=$mode rats=$rats
usim allowed-csgs=001-01:2
cell A csg=2
use switched-off
power on
use attach-request mode=$mode rats=$rats id=GUTI-1 ksi=1 tai=TAI-1 lai=LAI-1 tmsi=TMSI-1
1  send ATTACH-REJECT plain cause=25
   check emm=REGISTERED-INITIATED T3410=15s csgs=001-01:2
2  send ATTACH-REJECT cause=25
   check emm=DEREGISTERED.LIMITED-SERVICE eps-update-status=roaming-not-allowed csgs=none
   release
   silence
3  cells B=suitable
   use attach-request on B mode=$mode rats=$rats id=GUTI-1 ksi=1 tai=TAI-1 lai=LAI-1 tmsi=TMSI-1
   use accept-attach
   release
   use switch-off
4  cells B=off
   power on
   silence
