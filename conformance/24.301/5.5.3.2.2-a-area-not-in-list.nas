case 24.301 5.5.3.2.2 The UE updates only in an area that is not in its list

vary mode in ps cs-ps
vary s1 in wb nb
use s1-registered mode=$mode s1=$s1 tai-list=TAI-1,TAI-2

1  cells A=off B=serving
   silence
2  cells B=off C=serving
   observe establishment granted mo-signalling originating-signalling registered-mme
   use s1-update-request on C mode=$mode s1=$s1 tai=TAI-2
   check emm=TRACKING-AREA-UPDATING-INITIATED T3430=running
   use s1-accept-update s1=$s1 guti=GUTI-3
   check tai-list=TAI-3 last-tai=TAI-3
3  page ps GUTI-1
   silence
   use s1-paged on C s1=$s1 id=GUTI-3
# The new list has replaced the old. An accept with no GUTI and no list changes neither (5.5.3.2.4).
4  cells C=off A=serving
   use s1-update-request on A mode=$mode s1=$s1 id=GUTI-3 tai=TAI-3
   use s1-accept-update s1=$s1 tai-list=TAI-1,TAI-4 t3412=6min
5  use s1-update-request on A mode=$mode s1=$s1 id=GUTI-3 type=periodic-updating after 6min
   use s1-accept-update s1=$s1 tai-list=absent
6  cells A=off D=serving
   silence
   use s1-paged on D s1=$s1 id=GUTI-3
