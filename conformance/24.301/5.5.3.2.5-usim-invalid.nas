case 24.301 5.5.3.2.5 After #3, #6, #7 or #8 the USIM is invalid until switch-off or its removal

variant illegal-ue cause=3 cs-valid=no lai=absent tmsi=none
variant illegal-me cause=6 cs-valid=no lai=absent tmsi=none
variant eps-not-allowed cause=7 cs-valid=yes lai=LAI-1 tmsi=TMSI-1
variant neither-allowed cause=8 cs-valid=no lai=absent tmsi=none
vary mode in ps cs-ps
vary s1 in wb nb
vary update in normal periodic
use s1-registered mode=$mode s1=$s1 t3412=6min equivalent-plmns=001-02

1  if $update=normal
       cells A=off B=serving
       use s1-update-request on B mode=$mode s1=$s1
   else
       use s1-update-request on A mode=$mode s1=$s1 type=periodic-updating after 6min
   end
2  send TRACKING-AREA-UPDATE-REJECT cause=$cause
   release
   check emm=DEREGISTERED eps-update-status=roaming-not-allowed ps-usim-valid=no T3430=stopped
       guti=none last-tai=none tai-list=none equivalent-plmns=none bearers=none usim.guti=none
   if $mode=cs-ps
       check cs-usim-valid=$cs-valid
   end
3  cells A=off B=off C=serving
   user attach
   page ps GUTI-1
   page ps IMSI-1
   silence
4  cells C=off G=serving
   user attach
   silence 2h
# The two ways to end that are shared out among the variants.
5  if $update=normal
       power off
       power on
   else
       usim remove
       usim insert
   end
   use s1-attach-request on G mode=$mode s1=$s1 lai=$lai tmsi=$tmsi
   use s1-accept-attach s1=$s1
