case 24.301 5.5.1.2.6 A connection that is refused is not counted, and not asked for again until it may be

variant lifted
variant moved
vary mode in ps cs-ps
ue mode=$mode
use switched-off
refuse barred
power on
check T3411=stopped
silence 1h
check emm=DEREGISTERED.ATTACH-NEEDED T3411=stopped
if lifted
    unbar
    let cell=A
else
    cells A=suitable B=serving
    let cell=B
end
use attach-request on $cell mode=$mode id=GUTI-1 ksi=1 tai=TAI-1 lai=LAI-1 tmsi=TMSI-1
use accept-attach
