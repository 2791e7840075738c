case inter-system T3312 expires on LTE: the update waits, and T3323 ends ISR (TS 24.008 4.7.2.2)

variant in-time away=31min
variant too-late away=59min
vary mode in ps cs-ps
use with-isr mode=$mode nmo=2 periodic-ra-update-timer=30min t3323=10min

1  cells V=off A=serving
   silence $away
2  cells A=off V=serving
   if in-time
       use routing-update-request on V mode=$mode type=periodic-updating
   else
       use routing-update-request on V mode=$mode id=c0010001 p-tmsi-type=mapped rai=001-01:32769:1
           signature=present additional-mobile-identity=P-TMSI-1
           additional-old-routing-area-identification=RAI-1
   end
   check T3323=stopped
