case 24.008 4.7.13.4 #40 ends the PDP contexts, and the MS stays attached

use gmm-cells
use gprs-registered on A
use gmm-activate
release
user data
expect SERVICE-REQUEST
send SERVICE-REJECT cause=40
check gmm=REGISTERED.NORMAL-SERVICE bearers=none
