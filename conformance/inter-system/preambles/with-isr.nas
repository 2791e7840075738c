# Attached on A, then updated with ISR on V, a cell in RAI-1 of this technology, and idle there: in 2G
# the READY timer is 0. Fields go to the ROUTING AREA UPDATE ACCEPT.
param rat=utran mode nmo t3412=3h t3423=absent ...
param mode in ps cs-ps
param nmo in 1 2
use on-lte mode=$mode nmo=$nmo t3412=$t3412 t3423=$t3423
cell V $rat rai=RAI-1 nmo=$nmo
release
cells A=off V=serving
use routing-update-request on V rat=$rat mode=$mode nmo=$nmo id=c0010001 p-tmsi-type=mapped
    rai=001-01:32769:1 signature=present
if $mode/$nmo=cs-ps/1
    use accept-rau update-result=combined-ra-la-updated-and-isr-activated ready-timer=0s $...
else
    use accept-rau update-result=ra-updated-and-isr-activated ready-timer=0s $...
end
release
