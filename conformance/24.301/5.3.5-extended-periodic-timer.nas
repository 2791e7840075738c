case 24.301 5.3.5 The extended value of T3412 wins, until an accept gives the short one alone

vary mode in ps cs-ps
vary s1 in wb nb
use s1-registered mode=$mode s1=$s1 t3412=6min t3412-extended-value=10min

1  use s1-update-request on A mode=$mode s1=$s1 type=periodic-updating after 10min
   use s1-accept-update s1=$s1 t3412=6min t3412-extended-value=20h
2  use s1-update-request on A mode=$mode s1=$s1 type=periodic-updating after 20h
   use s1-accept-update s1=$s1 t3412=absent
3  use s1-update-request on A mode=$mode s1=$s1 type=periodic-updating after 20h
   use s1-accept-update s1=$s1 t3412=6min
4  use s1-update-request on A mode=$mode s1=$s1 type=periodic-updating after 6min
