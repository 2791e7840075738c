case inter-system After #13 or #15 in LTE the UE updates in 2G or 3G with all it held (TS 24.301 5.5.3.2.5, 5.5.3.3.5)

variant ps mode=ps nmo=2
variant mode-1 mode=cs-ps nmo=1
variant mode-2 mode=cs-ps nmo=2
vary rat in utran geran
vary cause in 13 15
use visited rat=$rat mode=$mode nmo=$nmo

use rejected-in-lte mode=$mode request=update cause=$cause
cells V=suitable
release
if mode-2
    use location-update-request on V rat=$rat id=TMSI-1 cksn=1 lai=002-101:1
    use cs-accept-update
    release cs
end
# TS 24.008 4.7.5.2.4: in mode I the update attaches the IMSI again.
use routing-update-request on V rat=$rat mode=$mode nmo=$nmo type=imsi-attach id=c0010009
    p-tmsi-type=mapped rai=002-101:32777:1 cksn=3 signature=present lai=002-101:1
    additional-mobile-identity=P-TMSI-1 additional-old-routing-area-identification=002-101:1:1
