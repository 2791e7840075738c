case 24.301 5.3.13 Both are asked for together, and each accept grants both, one or neither

vary mode in ps cs-ps
vary s1 in wb nb
use s1-ue mode=$mode s1=$s1
ue active-time=1min extended-drx=0x25
cells A=serving
power on

1  use s1-attach-request mode=$mode s1=$s1 t3324=1min extended-drx-parameters=0x25
   use s1-accept-attach s1=$s1 t3324=1min extended-drx-parameters=0x25 t3412=6min
   observe power-saving true after 1min
2  use s1-update-request on A mode=$mode s1=$s1 type=periodic-updating after 5min
       t3324=1min extended-drx-parameters=0x25
   send TRACKING-AREA-UPDATE-ACCEPT t3324=1min t3412=6min
   observe extended-drx none
   release
   observe power-saving true after 1min
3  use s1-update-request on A mode=$mode s1=$s1 type=periodic-updating after 5min
       t3324=1min extended-drx-parameters=0x25
   send TRACKING-AREA-UPDATE-ACCEPT extended-drx-parameters=0x25
   observe extended-drx edrx-value 5 paging-time-window 2
   release
   silence 10min
   check power-saving=no
4  cells A=off B=serving
   use s1-update-request on B mode=$mode s1=$s1 t3324=1min extended-drx-parameters=0x25
   send TRACKING-AREA-UPDATE-ACCEPT eps-network-feature-support=absent
   observe extended-drx none
   release
   silence 10min
   check power-saving=no
