case 24.008 4.7.7.2 The MS ciphers with the algorithms that it is set to offer, and with no other

use gmm-cells rat=geran
ue ms-network-capability=e5e0 gea=2,5 drx=split-pg-cycle-code:32,non-drx-timer:2
use gprs-attaching on A ms-network-capability=0x65c8 drx-parameter=0x2002
# GEA5 needs the longer key of a UMTS challenge.
1  for algorithm in gea1 gea3 gea5
       send AUTHENTICATION-AND-CIPHERING-REQUEST challenge=gsm ciphering-algorithm=$algorithm
       expect GMM-STATUS cause=95
   end
2  use gprs-secure challenge=gsm ciphering-algorithm=gea2
   observe gprs-ciphering gea2
3  send ATTACH-ACCEPT
   observe drx 0x2002
   expect ATTACH-COMPLETE
