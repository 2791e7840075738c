case 24.301 5.5.3.2.5 After #11 the PLMN is forbidden past switch-off, until it is chosen by hand

vary mode in ps cs-ps
vary s1 in wb nb
use s1-registered on I mode=$mode s1=$s1 equivalent-plmns=001-02

1  cells I=off L=serving
   use s1-update-request on L mode=$mode s1=$s1 id=GUTI-9 tai=TAI-9 lai=002-101:1
   send TRACKING-AREA-UPDATE-REJECT cause=11
   check emm=DEREGISTERED eps-update-status=roaming-not-allowed guti=none last-tai=none
       tai-list=none equivalent-plmns=none usim.forbidden-plmns=002-101 T3440=10s
   release
   silence
2  cells L=off I=serving
   silence
3  power off
   power on
   silence
4  cells J=suitable
   use s1-attach-request on J mode=$mode s1=$s1 within 2min
   use s1-accept-attach s1=$s1
5  user select-manually 002-101
   use s1-update-request on I mode=$mode s1=$s1 id=GUTI-10 ksi=2 tai=TAI-10 lai=003-101:1
   use s1-accept-update s1=$s1 guti=GUTI-9
   check forbidden-plmns=none usim.forbidden-plmns=none
