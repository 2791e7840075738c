case 24.301 5.5.3.2.6 An unanswered update leaves normal service only outside the TAI list

variant wb s1=wb t3430=15s
variant nb s1=nb t3430=255s
vary mode in ps cs-ps
use s1-registered mode=$mode s1=$s1 t3412=6min

1  use s1-update-request on A mode=$mode s1=$s1 type=periodic-updating after 6min
   repeat 4
       observe release after $t3430
       check emm=REGISTERED.NORMAL-SERVICE eps-update-status=updated
       use s1-update-request on A mode=$mode s1=$s1 type=periodic-updating after 10s
   end
   use s1-accept-update s1=$s1
# The accept has reset the counter, so there are four more retries.
2  cells A=off B=serving
   use s1-update-request on B mode=$mode s1=$s1
   repeat 4
       observe release after $t3430
       check emm=REGISTERED.ATTEMPTING-TO-UPDATE eps-update-status=not-updated
       use s1-update-request on B mode=$mode s1=$s1 after 10s
   end
   use s1-accept-update s1=$s1 guti=GUTI-2
3  use s1-paged on B s1=$s1 id=GUTI-2
