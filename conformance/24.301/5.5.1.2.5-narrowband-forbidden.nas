case 24.301 5.5.1.2.5 In NB-S1 mode #11 forbids the PLMN, and #12, #13 and #15 the area

variant plmn cause=11 list=forbidden-plmns entry=002-101 next=J lai=absent tmsi=none
variant area cause=12 list=forbidden-tas-for-regional-service entry=TAI-9 next=L lai=absent tmsi=none
variant roaming cause=13 list=forbidden-tas-for-roaming entry=TAI-9 next=J lai=absent tmsi=none
variant no-suitable-cells cause=15 list=forbidden-tas-for-roaming entry=TAI-9 next=L lai=absent tmsi=none
vary mode in ps cs-ps
use s1-registered on I mode=$mode s1=nb
use switch-off

1  power on
   use s1-attach-request on I mode=$mode s1=nb id=GUTI-9 ksi=1 tai=TAI-9 lai=002-101:1 tmsi=TMSI-1
   send ATTACH-REJECT cause=$cause
   release
   check emm=DEREGISTERED eps-update-status=roaming-not-allowed $list=$entry
2  cells I=off K=serving
   if plmn
       cells L=suitable
   end
   user attach
   silence 10min
3  cells K=suitable $next=serving
   use s1-attach-request on $next mode=$mode s1=nb lai=$lai tmsi=$tmsi within 1h
# Only the forbidden PLMN outlasts switch-off.
4  power off
   use detach-request on $next mode=$mode id=IMSI-1 ksi=none header=plain switch-off=1
   cells L=off J=off
   power on
   if plmn
       silence 10min
       user select-manually 002-101
   end
   use s1-attach-request on K mode=$mode s1=nb
