case 24.301 5.5.3.2.6 Only a detach from EPS aborts an update

vary type in re-attach-required re-attach-not-required
vary mode in ps cs-ps
vary s1 in wb nb
use s1-registered mode=$mode s1=$s1

1  cells A=off B=serving
   use s1-update-request on B mode=$mode s1=$s1
   send DETACH-REQUEST detach-type=imsi-detach
   send DETACH-REQUEST detach-type=re-attach-not-required cause=2
   check emm=TRACKING-AREA-UPDATING-INITIATED
   use s1-accept-update s1=$s1 guti=GUTI-2
2  cells B=off C=serving
   use s1-update-request on C mode=$mode s1=$s1 id=GUTI-2 tai=TAI-2
   send DETACH-REQUEST detach-type=$type
   expect DETACH-ACCEPT header=ciphered others=absent
   check emm=DEREGISTERED T3430=stopped bearers=none
3  if $type=re-attach-required
       release
       use s1-attach-request on C mode=$mode s1=$s1 id=GUTI-2 ksi=1 tai=TAI-2 lai=LAI-1 tmsi=TMSI-1
   else
       silence 9s
   end
