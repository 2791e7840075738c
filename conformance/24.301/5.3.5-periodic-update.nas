case 24.301 5.3.5 T3412 runs in idle mode only, from each release, with the value last given

vary mode in ps cs-ps
vary s1 in wb nb
use s1-registered mode=$mode s1=$s1 t3412=6min

1  silence 5min
   use s1-data-request s1=$s1
   bearers
   check T3412=stopped
   silence 10min
   release
2  use s1-update-request on A mode=$mode s1=$s1 type=periodic-updating after 6min
       establishment=mo-signalling
   use s1-accept-update s1=$s1 guti=GUTI-2 t3412=12min
3  use s1-update-request on A mode=$mode s1=$s1 type=periodic-updating id=GUTI-2 after 12min
   use s1-accept-update s1=$s1 t3412=absent
4  use s1-update-request on A mode=$mode s1=$s1 type=periodic-updating id=GUTI-2 after 12min
   use s1-accept-update s1=$s1 t3412=deactivated
5  silence 1d
   use s1-paged s1=$s1 id=GUTI-2
