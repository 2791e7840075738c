case 24.301 5.5.1.2.4 Each accept replaces the TAI list, and the last TAI follows the UE within it

vary mode in ps cs-ps
ue mode=$mode
1  use registered tai-list=TAI-1,TAI-2,TAI-7 equivalent-plmns=001-02
2  cells A=off B=serving
   silence
   cells B=off G=serving
   silence
   check cell=G last-tai=TAI-7
3  power off
   use detach-request on G mode=$mode switch-off=1
   cells G=off C=serving
   power on
   use attach-request on C mode=$mode id=GUTI-1 ksi=1 tai=TAI-7 lai=LAI-1 tmsi=TMSI-1
   use accept-attach tai-list=TAI-3,TAI-4
   release
   check tai-list=TAI-3,TAI-4 equivalent-plmns=none
4  cells C=off D=serving
   silence
5  cells D=off B=serving
   use update-request on B mode=$mode id=GUTI-3 ksi=2 tai=TAI-4
