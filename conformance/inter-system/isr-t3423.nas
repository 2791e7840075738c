case inter-system T3412 expires on 3G: the update waits, and T3423 ends ISR (TS 24.301 5.3.5)

variant in-time away=31min
variant too-late away=59min
vary mode in ps cs-ps
use with-isr mode=$mode nmo=2 t3412=30min t3423=10min

1  if $mode/$away=cs-ps/59min
       # TS 24.008 4.4.1 c.
       use location-update-request on V id=TMSI-1 lai=LAI-1 after 40min
       use cs-accept-update
       release
       silence 19min
   else
       silence $away
   end
2  cells V=off A=serving
   if too-late
       use update-request on A mode=$mode rats=all type=imsi-attach id=001-01:1:0:c0010001
           guti-type=mapped additional-guti=GUTI-1 gprs-ciphering-key-sequence-number=1 nonce-ue=present
   else if $mode=ps
       use update-request on A mode=ps rats=all type=periodic-updating
   else
       use update-request on A mode=cs-ps rats=all type=imsi-attach
   end
   check T3423=stopped
