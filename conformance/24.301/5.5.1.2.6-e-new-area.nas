case 24.301 5.5.1.2.6 An attach starts again at once in a new tracking area, with the newest GUTI

vary mode in ps cs-ps
ue mode=$mode
use switched-off
power on
use attach-request mode=$mode id=GUTI-1 ksi=1 tai=TAI-1 lai=LAI-1 tmsi=TMSI-1
wait 5s
1  cells B=suitable
   handover B
   use attach-request on B mode=$mode id=GUTI-1 ksi=1 tai=TAI-1 lai=LAI-1 tmsi=TMSI-1
   check T3410=15s
2  cells A=off B=off C=serving
   use attach-request on C mode=$mode id=GUTI-1 ksi=1 tai=TAI-1 lai=LAI-1 tmsi=TMSI-1
3  send ATTACH-ACCEPT guti=GUTI-3 ms-identity=TMSI-2
   expect ATTACH-COMPLETE
   cells D=suitable
   handover D undelivered
   use attach-request on D mode=$mode id=GUTI-3 ksi=1 tai=TAI-3 lai=LAI-1 tmsi=TMSI-2
   use accept-attach
