case 24.301 5.5.1.3.4.3 After #2 in an accept the USIM is invalid for non-EPS services

vary rats in eutran eutran,utran,geran
ue mode=cs-ps rats=$rats
use switched-off
1  use registered eps-attach-result=eps-only cause=2
   check emm=REGISTERED.NORMAL-SERVICE cs-usim-valid=no cs-update-status=roaming-not-allowed
   page cs GUTI-1
   silence
2  cells A=off B=serving
   use update-request mode=cs-ps rats=$rats type=ta-updating ksi=2 tmsi=none
   send TRACKING-AREA-UPDATE-ACCEPT
   release
3  power off
   use detach-request on B mode=cs-ps type=eps-detach ksi=2 switch-off=1
   power on
   use attach-request on B mode=cs-ps rats=$rats id=GUTI-1 ksi=2 tai=TAI-2
