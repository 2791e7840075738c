case 24.301 5.5.1.2.6 Only a detach from EPS aborts an attach

vary mode in ps cs-ps
ue mode=$mode
use switched-off
use attaching
use secure
1  send DETACH-REQUEST detach-type=imsi-detach
   send DETACH-REQUEST detach-type=re-attach-not-required cause=2
   check emm=REGISTERED-INITIATED
2  send DETACH-REQUEST detach-type=re-attach-required
   expect DETACH-ACCEPT header=ciphered others=absent
   observe release
   use attach-request mode=$mode id=GUTI-1 ksi=2 tai=TAI-1 lai=LAI-1 tmsi=TMSI-1
       establishment=mo-signalling
3  send DETACH-REQUEST detach-type=re-attach-not-required
   expect DETACH-ACCEPT header=ciphered others=absent
   check emm=DEREGISTERED T3410=stopped
   release
   silence 11min
