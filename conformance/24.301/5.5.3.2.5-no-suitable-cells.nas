case 24.301 5.5.3.2.5 After #15 the UE stays registered, and updates in another area of the PLMN

vary mode in ps cs-ps
vary s1 in wb nb
use s1-registered on I mode=$mode s1=$s1 equivalent-plmns=001-02

1  cells I=off L=serving E=suitable J=-70
   use s1-update-request on L mode=$mode s1=$s1 id=GUTI-9 tai=TAI-9 lai=002-101:1
   send TRACKING-AREA-UPDATE-REJECT cause=15
   check emm=REGISTERED.LIMITED-SERVICE eps-update-status=roaming-not-allowed guti=GUTI-9
       equivalent-plmns=002-101,001-02 forbidden-tas-for-roaming=TAI-11 T3440=10s
   release
2  use s1-update-request on E mode=$mode s1=$s1 type=imsi-attach id=GUTI-9 tai=TAI-9 lai=002-101:1
   use s1-accept-update s1=$s1 guti=GUTI-12
3  silence 5min
   use s1-paged on E s1=$s1 id=GUTI-12
