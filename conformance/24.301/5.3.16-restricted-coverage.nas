case 24.301 5.3.16 A UE in enhanced coverage offers to have that restricted

variant enhanced coverage=enhanced offered=1
variant narrowband coverage=narrowband offered=1
cell A coverage=$coverage
use attaching ue-network-capability.restrict-ec=$offered
use accept-attach
