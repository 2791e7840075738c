case inter-system T3412 expires on 3G: the update waits, and T3423 ends ISR (TS 24.301 5.3.5)

variant in-time away=31min kind=native
variant too-late away=59min kind=mapped
use on-lte t3412=30min t3423=10min
release
cells A=off U=serving
expect ROUTING-AREA-UPDATE-REQUEST
use accept-rau update-result=ra-updated-and-isr-activated
release
silence $away
cells U=off A=serving
expect TRACKING-AREA-UPDATE-REQUEST old-guti-type=$kind
check T3423=stopped
