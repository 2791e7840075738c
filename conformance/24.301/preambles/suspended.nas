# From switched off to EMM-IDLE mode with suspend indication, on cell A. The network grants user
# plane optimization and S1-U data, and with `features=0x8003` the control plane too. The last uplink
# COUNT is 1. Fields go to the ATTACH ACCEPT.
param features=0x0003 ...
ue user-plane-ciot=yes
use registered-and-connected eps-network-feature-support=$features $...
bearers
release suspend
check suspended=yes connected=no emm=REGISTERED.NORMAL-SERVICE
