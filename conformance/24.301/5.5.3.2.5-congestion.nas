case 24.301 5.5.3.2.5 After #22 the update waits for T3346, whose value counts only if it is protected

variant protected how=header=ciphered t3346=5min
variant plain how=plain t3346=15min..30min
vary mode in ps cs-ps
vary s1 in wb nb
use s1-registered mode=$mode s1=$s1

1  cells A=off B=serving
   use s1-update-request on B mode=$mode s1=$s1
2  send TRACKING-AREA-UPDATE-REJECT cause=22 t3346=5min $how
   check emm=REGISTERED.ATTEMPTING-TO-UPDATE eps-update-status=not-updated T3346=$t3346 T3411=stopped
   release
3  silence 1min
   cells B=off C=serving
4  use s1-update-request on C mode=$mode s1=$s1 after $t3346 from 2
   use s1-accept-update s1=$s1 guti=GUTI-3
