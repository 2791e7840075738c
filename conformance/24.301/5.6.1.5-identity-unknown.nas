case 24.301 5.6.1.5 Unasked, the UE attaches by IMSI after #9, and with its GUTI and keys after #10

variant identity-unknown cause=9 status=not-updated id=IMSI-1 ksi=none tai=absent
variant implicitly-detached cause=10 status=updated id=GUTI-1 ksi=1 tai=TAI-1
vary how in plain header=ciphered
vary mode in ps cs-ps
vary s1 in wb nb
use s1-registered mode=$mode s1=$s1

1  use s1-data-request s1=$s1
   send SERVICE-REJECT cause=$cause $how
   check emm=DEREGISTERED eps-update-status=$status bearers=none T3417=stopped T3440=10s
   if $mode=cs-ps
       check cs-update-status=not-updated
   end
2  release
   use s1-attach-request mode=$mode s1=$s1 id=$id ksi=$ksi tai=$tai lai=LAI-1 tmsi=TMSI-1
       containing PDN-CONNECTIVITY-REQUEST request-type=initial-request
   use s1-accept-attach s1=$s1
