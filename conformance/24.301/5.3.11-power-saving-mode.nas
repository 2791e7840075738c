case 24.301 5.3.11 After its active time the UE sleeps through paging, until T3412

vary mode in ps cs-ps
vary s1 in wb nb
use s1-ue mode=$mode s1=$s1
ue active-time=1min periodic-update=4h
cells A=serving
power on

1  use s1-attach-request mode=$mode s1=$s1 t3324=1min t3412-extended-value=4h
   use s1-accept-attach s1=$s1 t3324=30s t3412=6min t3412-extended-value=2h
2  silence 29s
   use s1-paged s1=$s1
3  observe power-saving true after 30s
   check emm=REGISTERED.NO-CELL-AVAILABLE
   page
4  use s1-update-request on A mode=$mode s1=$s1 type=periodic-updating after 2h from 2
       t3324=1min t3412-extended-value=4h
   check power-saving=no
   use s1-accept-update s1=$s1 t3324=2min t3412=6min t3412-extended-value=3h
5  observe power-saving true after 2min
   use s1-update-request on A mode=$mode s1=$s1 type=periodic-updating after 3h from 4
       t3324=1min t3412-extended-value=4h
# An accept with no active time ends the use of power saving.
   use s1-accept-update s1=$s1
6  silence 10min
   use s1-paged s1=$s1
