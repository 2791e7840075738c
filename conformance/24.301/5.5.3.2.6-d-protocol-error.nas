case 24.301 5.5.3.2.6 d A reject for a protocol error counts as five failures, and any other as one

vary cause in 95 96 97 99 111
vary mode in ps cs-ps
vary s1 in wb nb
use s1-registered mode=$mode s1=$s1 t3402=1min

1  cells A=off B=serving
   use s1-update-request on B mode=$mode s1=$s1
   send TRACKING-AREA-UPDATE-REJECT cause=17
   release
2  use s1-update-request on B mode=$mode s1=$s1 after 10s
   send TRACKING-AREA-UPDATE-REJECT cause=$cause
   release
   check emm=REGISTERED.ATTEMPTING-TO-UPDATE eps-update-status=not-updated T3411=stopped
3  use s1-update-request on B mode=$mode s1=$s1 type=imsi-attach lai=absent tmsi=none after 1min
   use s1-accept-update s1=$s1 guti=GUTI-2
