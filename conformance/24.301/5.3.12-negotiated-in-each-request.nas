case 24.301 5.3.12 Each attach and update asks for eDRX, and only the last accept decides on it

vary mode in ps cs-ps
vary s1 in wb nb
use s1-ue mode=$mode s1=$s1
ue extended-drx=0x25
cells A=serving
power on

1  use s1-attach-request mode=$mode s1=$s1 extended-drx-parameters=0x25
   use secure
   send ATTACH-ACCEPT eps-network-feature-support.cp-ciot=1
   observe no extended-drx
   expect ATTACH-COMPLETE
   release
2  cells A=off B=serving
   use s1-update-request on B mode=$mode s1=$s1 extended-drx-parameters=0x25
   send TRACKING-AREA-UPDATE-ACCEPT extended-drx-parameters=0x13 t3412=6min
   observe extended-drx edrx-value 3 paging-time-window 1
   release
3  use s1-update-request on B mode=$mode s1=$s1 tai=TAI-2 type=periodic-updating after 6min
       extended-drx-parameters=0x25
   send TRACKING-AREA-UPDATE-ACCEPT
   observe extended-drx none
   release
4  user power-saving
   use s1-update-request on B mode=$mode s1=$s1 tai=TAI-2
