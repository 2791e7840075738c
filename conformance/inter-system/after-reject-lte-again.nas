case inter-system A reject in LTE deletes the P-TMSI with the GUTI, so the next attach there maps none (TS 24.301 5.5.1.2.2, 5.5.3.2.5)

variant illegal-ue cause=3 next=L lai=absent tmsi=none
variant eps-not-allowed cause=7 next=L lai=002-101:1 tmsi=TMSI-1
variant identity-unknown cause=9 next=L lai=002-101:1 tmsi=TMSI-1
variant implicitly-detached cause=10 next=L lai=002-101:1 tmsi=TMSI-1
variant plmn-not-allowed cause=11 next=A lai=absent tmsi=none
variant area-not-allowed cause=12 next=E lai=absent tmsi=none
variant not-in-this-plmn cause=14 next=A lai=002-101:1 tmsi=TMSI-1
vary mode in ps cs-ps
vary from in lte 3g
use visited rat=utran mode=$mode nmo=1
let mapped=002-101:1:0:c0010001

1  if $from=lte
       use rejected-in-lte mode=$mode request=update cause=$cause
   else
       cells I=off V=serving
       expect ROUTING-AREA-UPDATE-REQUEST
       use accept-rau p-tmsi-signature=SIGNATURE-2
       release
       cells V=off L=serving
       use update-request on L mode=$mode rats=all type=imsi-attach id=$mapped guti-type=mapped ksi=3
           tai=TAI-9 lai=002-101:1 additional-guti=GUTI-9 gprs-ciphering-key-sequence-number=3
           nonce-ue=present old-p-tmsi-signature=SIGNATURE-2
       send TRACKING-AREA-UPDATE-REJECT cause=$cause
   end
2  release
   if illegal-ue|eps-not-allowed
       silence
       power off
       power on
   else if $next!=L
       cells L=off $next=serving
   end
# #10 deletes neither, and the TIN chooses.
3  if $cause!=10
       use attach-request on $next mode=$mode rats=all lai=$lai tmsi=$tmsi within 2min
   else if $from=lte
       use attach-request on L mode=$mode rats=all id=GUTI-9 ksi=3 tai=TAI-9 lai=$lai tmsi=$tmsi
   else
       use attach-request on L mode=$mode rats=all id=$mapped guti-type=mapped ksi=3 tai=TAI-9 lai=$lai
           tmsi=$tmsi additional-guti=GUTI-9 old-p-tmsi-signature=SIGNATURE-2
   end
