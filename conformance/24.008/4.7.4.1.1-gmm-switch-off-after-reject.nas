case 24.008 4.7.4.0 At switch-off, the connection that brought cause #15 carries the detach

use gmm-cells
use gmm-updating
send ROUTING-AREA-UPDATE-REJECT cause=15
power off
expect GMM:DETACH-REQUEST
