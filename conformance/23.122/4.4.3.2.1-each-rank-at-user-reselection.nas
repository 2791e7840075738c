case 23.122 4.4.3.2.1 User reselection goes by rank, with the selected PLMN last and no regard for equivalents
vary mode in ps cs-ps

ue mode=$mode
usim user-plmns=002-101 operator-plmns=003-101
cells G=serving
power on
1  use attach-request on G mode=$mode
   use accept-attach equivalent-plmns=002-101
   release
2  user select-automatically         # there is no other
   silence
3  cells I=-100 J=-95
   user select-automatically
   use update-request on I mode=$mode id=GUTI-7 tai=TAI-7 lai=001-02:1
   send TRACKING-AREA-UPDATE-ACCEPT
   release
4  user select-automatically
   use update-request on J mode=$mode id=GUTI-7 tai=TAI-9 lai=002-101:1
   send TRACKING-AREA-UPDATE-ACCEPT
   release
5  cells A=-110
   user select-automatically
   use update-request on A mode=$mode id=GUTI-7 tai=TAI-10 lai=003-101:1
   send TRACKING-AREA-UPDATE-ACCEPT
   release
6  user select-automatically         # home is never left out
   silence
