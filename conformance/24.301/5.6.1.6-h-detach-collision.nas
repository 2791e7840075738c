case 24.301 5.6.1.6 A detach from EPS aborts the request

vary type in re-attach-required re-attach-not-required
vary mode in ps cs-ps
use s1-registered mode=$mode s1=wb

1  use s1-data-request s1=wb
   send DETACH-REQUEST detach-type=$type
   expect DETACH-ACCEPT header=ciphered others=absent
   observe refused data-pending
   check emm=DEREGISTERED T3417=stopped bearers=none
2  if $type=re-attach-required
       release
       use attach-request mode=$mode id=GUTI-1 ksi=1 tai=TAI-1 lai=LAI-1 tmsi=TMSI-1
   else
       silence 9s
   end
