case 24.301 5.5.1.2.4 In NB-S1 mode each attach replaces the TAI list and the equivalent PLMNs

vary mode in ps cs-ps
usim forbidden-plmns=003-101
use s1-registered mode=$mode s1=nb tai-list=TAI-1,TAI-2,TAI-7 equivalent-plmns=001-02,003-101
check equivalent-plmns=001-01,001-02

1  cells A=off B=serving
   silence
   cells B=suitable G=serving
   silence
   check cell=G last-tai=TAI-7
2  power off
   use detach-request on G mode=$mode switch-off=1
   cells G=off B=serving
   power on
   check equivalent-plmns=001-01,001-02
   use s1-attach-request on B mode=$mode s1=nb id=GUTI-1 ksi=1 tai=TAI-7 lai=LAI-1 tmsi=TMSI-1
   use s1-accept-attach s1=nb equivalent-plmns=002-101
   check equivalent-plmns=001-01,002-101 tai-list=TAI-2
3  cells B=suitable G=serving
   silence
   check cell=B
4  cells G=off A=serving
   use s1-update-request on A mode=$mode s1=nb id=GUTI-2 ksi=2 tai=TAI-2
   use s1-accept-update s1=nb equivalent-plmns=002-101
5  use switch-off
   power on
   use s1-attach-request on A mode=$mode s1=nb id=GUTI-2 ksi=2 tai=TAI-1 lai=LAI-1 tmsi=TMSI-1
   use s1-accept-attach s1=nb
   check equivalent-plmns=none
