case 24.008 4.4.4.9 d and f After a failure or an early release, a new cell ends the wait

vary cause in failure normal
use cs-idle
cell B2 utran lai=LAI-3
cells A=off B=serving
expect LOCATION-UPDATING-REQUEST
release $cause
check mm=MM-IDLE.ATTEMPTING-TO-UPDATE T3211=15s lai=none
cells B=suitable B2=serving
expect LOCATION-UPDATING-REQUEST on B2 mobile-identity=IMSI-1 cksn=none lai.lac=0xfffe
