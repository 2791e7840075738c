case 24.301 5.5.3.2.5 Only a protected #25 takes the CSG off the list, and the UE updates elsewhere

vary mode in ps cs-ps
ue mode=$mode
usim allowed-csgs=001-01:2,001-01:3
cell B csg=2
use registered

1  cells A=suitable B=serving
   use update-request on B mode=$mode
2  send TRACKING-AREA-UPDATE-REJECT cause=25 plain
   check emm=TRACKING-AREA-UPDATING-INITIATED csgs=001-01:2,001-01:3
3  send TRACKING-AREA-UPDATE-REJECT cause=25
   check emm=REGISTERED.LIMITED-SERVICE eps-update-status=roaming-not-allowed csgs=001-01:3 T3440=10s
   release
4  use update-request on A mode=$mode type=imsi-attach
   use s1-accept-update s1=wb
5  silence 5min
   use s1-paged s1=wb
