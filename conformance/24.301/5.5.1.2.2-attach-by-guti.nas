case 24.301 5.5.1.2.2 A UE that holds a GUTI attaches with it, and keeps it if it gets no other

vary mode in ps cs-ps
vary rats in eutran eutran,utran,geran
ue mode=$mode rats=$rats
use switched-off

1  power on
   use attach-request mode=$mode rats=$rats id=GUTI-1 ksi=1 tai=TAI-1 lai=LAI-1 tmsi=TMSI-1
       establishment=mo-signalling
       containing PDN-CONNECTIVITY-REQUEST ebi=0 pti!=0 request-type=initial-request
   check emm=REGISTERED-INITIATED T3410=15s
2  use secure
   send ATTACH-ACCEPT guti=absent t3412=6min
   expect ATTACH-COMPLETE header=ciphered others=absent
       containing ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-ACCEPT ebi=5 pti=0 others=absent
   check emm=REGISTERED.NORMAL-SERVICE eps-update-status=updated guti=GUTI-1 T3410=stopped
   release
3  use update-request on A mode=$mode rats=$rats ksi=2 type=periodic-updating after 6min
   send TRACKING-AREA-UPDATE-ACCEPT
   release
4  cells A=off B=serving
   use update-request on B mode=$mode rats=$rats ksi=2
   send TRACKING-AREA-UPDATE-ACCEPT
   release
5  power off
   use detach-request on B mode=$mode ksi=2 switch-off=1
