case 24.301 5.5.3.2.5 After #14 the UE attaches in another PLMN, and in this one after switch-off

vary mode in ps cs-ps
vary s1 in wb nb
vary update in normal periodic
use s1-registered on I mode=$mode s1=$s1 t3412=6min equivalent-plmns=001-02

1  if $update=normal
       cells I=off L=serving
       use s1-update-request on L mode=$mode s1=$s1 id=GUTI-9 tai=TAI-9 lai=002-101:1
   else
       use s1-update-request on I mode=$mode s1=$s1 id=GUTI-9 tai=TAI-9 type=periodic-updating after 6min
   end
   send TRACKING-AREA-UPDATE-REJECT cause=14
   check emm=DEREGISTERED eps-update-status=roaming-not-allowed guti=none last-tai=none tai-list=none
       equivalent-plmns=none forbidden-plmns-for-gprs=002-101 forbidden-plmns=none T3440=10s
   if $mode=cs-ps
       check cs-update-status=not-updated
   end
   release
2  cells I=off L=off E=serving
   silence
3  cells J=suitable
   use s1-attach-request on J mode=$mode s1=$s1 lai=002-101:1 tmsi=TMSI-1 within 2min
   use s1-accept-attach s1=$s1
4  cells J=off
   silence 5min
5  power off
   power on
   check forbidden-plmns-for-gprs=none
# 5.5.1.2.2: in NB-S1 mode the attach in a new PLMN is by IMSI.
   if $s1=wb
       use attach-request on E mode=$mode id=GUTI-10 ksi=2 tai=TAI-10 lai=003-101:1 tmsi=TMSI-1
   else
       use s1-attach-request on E mode=$mode s1=nb ksi=2 tai=TAI-10 lai=003-101:1 tmsi=TMSI-1
   end
