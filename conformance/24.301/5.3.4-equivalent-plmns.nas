case 24.301 5.3.4 Each accept replaces or deletes the list, less forbidden PLMNs

vary mode in ps cs-ps
vary s1 in wb nb
usim forbidden-plmns=003-101
use s1-registered mode=$mode s1=$s1 equivalent-plmns=001-02,003-101
check equivalent-plmns=001-01,001-02

# A stronger cell is reselected only in a PLMN of the list.
1  cells A=suitable I=serving J=serving
   silence
2  cells I=off J=off G=serving
   use s1-update-request on G mode=$mode s1=$s1
   use s1-accept-update s1=$s1 guti=GUTI-7 equivalent-plmns=002-101,003-101
   check equivalent-plmns=001-02,002-101
3  cells G=suitable A=serving J=serving
   silence
4  cells A=off J=off I=serving
   use s1-update-request on I mode=$mode s1=$s1 id=GUTI-7 tai=TAI-7 lai=001-02:1
   use s1-accept-update s1=$s1 guti=GUTI-9
   check equivalent-plmns=none
5  cells I=suitable G=serving
   silence
   use s1-paged on I s1=$s1 id=GUTI-9
