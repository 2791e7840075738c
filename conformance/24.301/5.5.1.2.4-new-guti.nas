case 24.301 5.5.1.2.4 The GUTI of an accept replaces the old one, on the USIM too

vary mode in ps cs-ps
vary rats in eutran eutran,utran,geran
ue mode=$mode rats=$rats
cells A=serving
1  power on
   use attach-request mode=$mode rats=$rats establishment=mo-signalling
       containing PDN-CONNECTIVITY-REQUEST ebi=0 pti!=0 request-type=initial-request
   use accept-attach guti=GUTI-1
   release
   power off
   use detach-request mode=$mode switch-off=1
2  cells A=off B=serving
   power on
   use attach-request on B mode=$mode rats=$rats id=GUTI-1 ksi=1 tai=TAI-1 lai=LAI-1 tmsi=TMSI-1
   use accept-attach guti=GUTI-2
   release
3  page GUTI-1
   silence
   page GUTI-2
   expect SERVICE-REQUEST establishment=mt-access
   bearers
   release
4  power off
   use detach-request on B mode=$mode id=GUTI-2 ksi=2 switch-off=1
   check usim.guti=GUTI-2
