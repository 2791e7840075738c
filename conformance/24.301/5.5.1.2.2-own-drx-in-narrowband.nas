case 24.301 5.5.1.2.2 In NB-S1 mode the radio does not get the UE's own DRX, since paging ignores it

use s1-ue mode=ps s1=nb
ue drx=2.56s
use attaching drx-parameter=0x0090
use accept-attach eps-network-feature-support.cp-ciot=1
observe no drx
