case 24.301 5.4.3.3 Keys are mapped from LTE to 3G, and from 3G to LTE

cell U utran rai=RAI-1
use registered containing ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST
    transaction-identifier=0x00 negotiated-qos=0x23921f7396fefe742b1100
1  cells A=off U=serving
   expect ROUTING-AREA-UPDATE-REQUEST on U cksn=1
   check ps-keys=mapped
2  use gprs-secure cksn=3
   send ROUTING-AREA-UPDATE-ACCEPT allocated-p-tmsi=P-TMSI-1
   expect ROUTING-AREA-UPDATE-COMPLETE
   release
3  cells U=off A=serving
   expect TRACKING-AREA-UPDATE-REQUEST header=integrity count=3 nonce-ue=present
       gprs-ciphering-key-sequence-number=3
4  send SECURITY-MODE-COMMAND ksi=mapped-3
   expect SECURITY-MODE-COMPLETE header=ciphered-new-context count=0
5  send TRACKING-AREA-UPDATE-ACCEPT guti=GUTI-2
   expect TRACKING-AREA-UPDATE-COMPLETE count=1
6  power off
   expect DETACH-REQUEST ksi=mapped-3
   power on
   expect ATTACH-REQUEST ksi=1 count=4
