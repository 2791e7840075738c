case 24.301 5.6.1.5 Only a protected #25 takes the CSG off the list, and the UE updates elsewhere

vary mode in ps cs-ps
ue mode=$mode
usim allowed-csgs=001-01:2,001-01:3
cell A csg=2
use registered
cells B=suitable

1  use s1-data-request s1=wb
   send SERVICE-REJECT cause=25 plain
   check emm=SERVICE-REQUEST-INITIATED csgs=001-01:2,001-01:3
2  send SERVICE-REJECT cause=25
   check emm=REGISTERED.LIMITED-SERVICE eps-update-status=roaming-not-allowed csgs=001-01:3
       T3417=stopped T3440=10s
   release
# Unlike 5.5.3.3.5, this clause leaves MM alone, and does not call for an IMSI attach.
3  use update-request on B mode=$mode
   use s1-accept-update s1=wb
4  silence 5min
   use s1-data-request on B s1=wb
