case 24.301 5.6.1.5 After #3, #6, #7 or #8 the USIM is invalid until switch-off

variant illegal-ue cause=3 cs-valid=no lai=absent tmsi=none
variant illegal-me cause=6 cs-valid=no lai=absent tmsi=none
variant eps-not-allowed cause=7 cs-valid=yes lai=LAI-1 tmsi=TMSI-1
variant neither-allowed cause=8 cs-valid=no lai=absent tmsi=none
vary mode in ps cs-ps
vary s1 in wb nb
use s1-registered mode=$mode s1=$s1

1  use s1-data-request s1=$s1
   send SERVICE-REJECT cause=$cause
   release
   check emm=DEREGISTERED eps-update-status=roaming-not-allowed ps-usim-valid=no T3417=stopped
       guti=none last-tai=none tai-list=none bearers=none usim.guti=none
   if $mode=cs-ps
       check cs-usim-valid=$cs-valid
   end
2  page ps GUTI-1
   user attach
   silence
3  cells A=off G=serving
   silence 2h
4  power off
   power on
   use s1-attach-request on G mode=$mode s1=$s1 lai=$lai tmsi=$tmsi
   use s1-accept-attach s1=$s1
