case 24.301 5.5.1.2.5, 5.5.1.3.5 After #22 a low-priority UE waits out T3346, and keeps its identities

vary mode in ps cs-ps
ue mode=$mode
usim low-priority=yes
use switched-off
use attaching
1  send ATTACH-REJECT cause=22 t3346=5min
   check emm=DEREGISTERED.ATTEMPTING-TO-ATTACH eps-update-status=not-updated
   release
2  wait 1min
   cells A=off B=serving
   user attach
3  use attach-request on B mode=$mode id=GUTI-1 ksi=1 tai=TAI-1 lai=LAI-1 tmsi=TMSI-1
       after 5min from 1 device-properties.low-priority=1 establishment=delay-tolerant
