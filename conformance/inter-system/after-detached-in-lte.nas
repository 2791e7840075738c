case inter-system After #9 in LTE the attach in 2G or 3G is by IMSI, and after #10 by the GUTI (TS 24.301 5.5.3.2.5, 5.5.3.3.5, 5.6.1.5)

variant ps mode=ps nmo=2
variant mode-1 mode=cs-ps nmo=1
variant mode-2 mode=cs-ps nmo=2
vary rat in utran geran
vary request in update service
vary cause in 9 10
use visited rat=$rat mode=$mode nmo=$nmo

use rejected-in-lte mode=$mode request=$request cause=$cause
cells I=off L=off V=serving
if $cause=9
    use registers-anew on V rat=$rat mode=$mode nmo=$nmo cs-id=TMSI-1 cs-cksn=1 cs-lai=002-101:1
        lai=002-101:1 tmsi=TMSI-1
else
    use registers-anew on V rat=$rat mode=$mode nmo=$nmo cs-id=TMSI-1 cs-cksn=1 cs-lai=002-101:1
        lai=002-101:1 tmsi=TMSI-1 id=tmsi:c0010009 p-tmsi-type=mapped rai=002-101:32777:1 cksn=3
        signature=present additional-mobile-identity=P-TMSI-1
        additional-old-routing-area-identification=002-101:1:1
end
