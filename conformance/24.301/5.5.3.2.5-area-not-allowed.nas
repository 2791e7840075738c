case 24.301 5.5.3.2.5 After #12 the UE attaches by IMSI in another area, and in this one after switch-off

vary mode in ps cs-ps
vary s1 in wb nb
use s1-registered on B mode=$mode s1=$s1

1  cells B=off A=serving
   use s1-update-request on A mode=$mode s1=$s1 id=GUTI-2 tai=TAI-2
   send TRACKING-AREA-UPDATE-REJECT cause=12
   check emm=DEREGISTERED.LIMITED-SERVICE eps-update-status=roaming-not-allowed guti=none
       last-tai=none tai-list=none forbidden-tas-for-regional-service=TAI-1 T3440=10s
   release
2  user attach
   page ps GUTI-2
   silence
3  cells A=off M=serving
   silence
4  cells M=off C=serving
   use s1-attach-request on C mode=$mode s1=$s1
   use s1-accept-attach s1=$s1
5  cells C=off A=serving
   silence
6  power off
   power on
   use s1-attach-request on A mode=$mode s1=$s1 id=GUTI-3 ksi=2 tai=TAI-3 lai=LAI-1 tmsi=TMSI-1
