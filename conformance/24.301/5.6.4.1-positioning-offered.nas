case 24.301 5.6.4.1 A host that does positioning has the UE say so, or the network would send it none

ue positioning=yes
use attaching ue-network-capability.lpp=1 ue-network-capability.lcs=1
