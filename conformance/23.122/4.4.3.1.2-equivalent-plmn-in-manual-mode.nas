case 23.122 4.4.3.1.2 In manual mode the UE reselects to an equivalent PLMN, and to no other
vary mode in ps cs-ps

ue mode=$mode
power on
user select-manually 001-02
cells G=suitable
1  use attach-request on G mode=$mode
   use accept-attach equivalent-plmns=002-101
   release
2  cells A=-70 J=-70
   silence 2h
3  cells I=serving
   use update-request on I mode=$mode id=GUTI-7 tai=TAI-7 lai=001-02:1
   send TRACKING-AREA-UPDATE-ACCEPT
   release
4  cells G=off I=off
   silence 2h
   check suitable=no
