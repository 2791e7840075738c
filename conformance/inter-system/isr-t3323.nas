case inter-system T3312 expires on LTE: the update waits, and T3323 ends ISR (TS 24.008 4.7.2.2)

variant in-time away=31min kind=native
variant too-late away=59min kind=mapped
use on-lte t3412=3h
release
cells A=off U=serving
expect ROUTING-AREA-UPDATE-REQUEST
use accept-rau update-result=ra-updated-and-isr-activated periodic-ra-update-timer=30min t3323=10min
release
cells U=off A=serving
silence $away
cells A=off U=serving
expect ROUTING-AREA-UPDATE-REQUEST p-tmsi-type=$kind
check T3323=stopped
