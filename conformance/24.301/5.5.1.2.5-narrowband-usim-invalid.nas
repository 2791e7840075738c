case 24.301 5.5.1.2.5 In NB-S1 mode an attach rejected with #3, #6 or #7 is the last until switch-off

variant illegal-ue cause=3 lai=absent tmsi=none
variant illegal-me cause=6 lai=absent tmsi=none
variant eps-not-allowed cause=7 lai=LAI-1 tmsi=TMSI-1
vary mode in ps cs-ps
use s1-registered mode=$mode s1=nb
use switch-off

1  power on
   use s1-attach-request mode=$mode s1=nb id=GUTI-1 ksi=1 tai=TAI-1 lai=LAI-1 tmsi=TMSI-1
   send ATTACH-REJECT cause=$cause
   release
   check emm=DEREGISTERED eps-update-status=roaming-not-allowed ps-usim-valid=no
2  cells A=off B=serving
   user attach
   silence 10min
   cells B=off G=serving
   silence 2h
3  power off
   power on
   use s1-attach-request on G mode=$mode s1=nb lai=$lai tmsi=$tmsi
