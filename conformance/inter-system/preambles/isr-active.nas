# Attached on A, then updated on U with ISR, and idle there. T3412 is 1 h and T3312 is 30 min.
param mode=ps nmo=2 result=ra-updated-and-isr-activated
use on-lte mode=$mode nmo=$nmo t3412=1h
release
cells A=off U=serving
expect ROUTING-AREA-UPDATE-REQUEST
use accept-rau update-result=$result periodic-ra-update-timer=30min
release
