case 24.301 5.5.3.2.5 After #9 the UE attaches by IMSI, and after #10 with its GUTI and keys

variant identity-unknown cause=9 status=not-updated id=IMSI-1 ksi=none tai=absent
variant implicitly-detached cause=10 status=updated id=GUTI-1 ksi=1 tai=TAI-1
vary mode in ps cs-ps
vary s1 in wb nb
vary cell in A B
use s1-registered mode=$mode s1=$s1 t3412=6min

1  if $cell=B
       cells A=off B=serving
       use s1-update-request on B mode=$mode s1=$s1
   else
       use s1-update-request on A mode=$mode s1=$s1 type=periodic-updating after 6min
   end
2  send TRACKING-AREA-UPDATE-REJECT cause=$cause
   check emm=DEREGISTERED eps-update-status=$status bearers=none
   if $mode=cs-ps
       if $cell=B
           check cs-update-status=not-updated      # 5.5.3.3.5
       end
   end
# 5.3.1.2.1 d: the attach follows the release, by the network or by T3440.
3  if $cell=B
       release
   else
       observe release after 10s
   end
   use s1-attach-request on $cell mode=$mode s1=$s1 id=$id ksi=$ksi tai=$tai lai=LAI-1 tmsi=TMSI-1
       establishment=mo-signalling containing PDN-CONNECTIVITY-REQUEST request-type=initial-request
   use s1-accept-attach s1=$s1
