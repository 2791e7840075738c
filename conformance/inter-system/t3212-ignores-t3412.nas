case inter-system T3212 does not take over from T3412 in mode I, or with ISR (TS 24.008 4.4.2)

variant mode-1 nmo=1
variant isr nmo=2
use on-lte mode=cs-ps nmo=$nmo t3412=20min
release
cell U t3212=1h
cells A=off U=serving
expect ROUTING-AREA-UPDATE-REQUEST
if mode-1
    check T3212=stopped
else
    use accept-rau update-result=ra-updated-and-isr-activated
    release
    use cs-call
    release
    check T3212=1h
    cells U=off A=serving
    cells A=off U=serving
    check T3212=1h T3412=20min
end
