case 24.008 4.7.2.2 T3312 expires in LTE under ISR, and T3323 then ends ISR

variant in-time wait=7min type=periodic-updating p-tmsi-type=native
variant too-late wait=9min type=ra-updating p-tmsi-type=mapped
cell U utran rai=RAI-1
use gmm-from-lte
cells L=off U=serving
expect ROUTING-AREA-UPDATE-REQUEST
use gmm-accept-update update-result=ra-updated-and-isr-activated allocated-p-tmsi=P-TMSI-1
    periodic-ra-update-timer=6min t3323=2min
expect ROUTING-AREA-UPDATE-COMPLETE
release
cells L=serving U=off
silence $wait
cells L=off U=serving
expect ROUTING-AREA-UPDATE-REQUEST update-type=$type p-tmsi-type=$p-tmsi-type
