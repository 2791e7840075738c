case 24.301 5.5.1.2.6 The attach waits until the cell no longer bars the UE's class

variant lifted
variant moved
vary mode in ps cs-ps
ue mode=$mode
use switched-off
cell A barred=0..9
power on
silence 1h
check emm=DEREGISTERED.ATTACH-NEEDED
if lifted
    cell A barred=none
    let cell=A
else
    cells A=suitable B=serving
    let cell=B
end
use attach-request on $cell mode=$mode id=GUTI-1 ksi=1 tai=TAI-1 lai=LAI-1 tmsi=TMSI-1
use accept-attach
