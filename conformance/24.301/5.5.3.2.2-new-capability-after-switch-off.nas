case 24.301 5.5.3.2.2 Network capabilities and CIoT optimizations change only while off, and the attach tells

use switched-off
ue control-plane-ciot=yes
power on
expect ATTACH-REQUEST eps-mobile-identity=GUTI-1 ue-network-capability.cp-ciot=1
