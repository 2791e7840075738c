case 24.301 5.5.3.2.5 After #13 the UE stays registered, and updates in another area or PLMN

vary mode in ps cs-ps
vary s1 in wb nb
use s1-registered on I mode=$mode s1=$s1 equivalent-plmns=001-02

1  cells I=off L=serving
   use s1-update-request on L mode=$mode s1=$s1 id=GUTI-9 tai=TAI-9 lai=002-101:1
   send TRACKING-AREA-UPDATE-REJECT cause=13
   check emm=REGISTERED eps-update-status=roaming-not-allowed guti=GUTI-9 equivalent-plmns=none
       forbidden-tas-for-roaming=TAI-11 T3440=10s
   release
   silence
# The status is no longer "updated", so a listed area needs an update too. It then leaves the list.
2  cells I=suitable
   use s1-update-request on I mode=$mode s1=$s1 type=imsi-attach id=GUTI-9 tai=TAI-9 lai=002-101:1
       within 2min
   cells J=suitable
   send TRACKING-AREA-UPDATE-REJECT cause=13
   check forbidden-tas-for-roaming=TAI-9,TAI-11 tai-list=none
   release
3  use s1-update-request on J mode=$mode s1=$s1 type=imsi-attach id=GUTI-9 tai=TAI-9 lai=002-101:1
   use s1-accept-update s1=$s1 guti=GUTI-10
4  power off
   use detach-request on J mode=$mode id=GUTI-10 switch-off=1
   cells I=off J=off
   power on
   check forbidden-tas-for-roaming=none
# 5.5.1.2.2: in NB-S1 mode the attach in a new PLMN is by IMSI.
   if $s1=wb
       use attach-request on L mode=$mode id=GUTI-10 ksi=1 tai=TAI-10 lai=003-101:1 tmsi=TMSI-1
   else
       use s1-attach-request on L mode=$mode s1=nb ksi=1 tai=TAI-10 lai=003-101:1 tmsi=TMSI-1
   end
