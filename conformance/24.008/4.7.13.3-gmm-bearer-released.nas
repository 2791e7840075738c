case 24.008 4.7.13.3 T3319 stops when the radio access bearer of any context is released

use gmm-cells
use gprs-registered on A
use gmm-activate
user connect ims
expect ACTIVATE-PDP-CONTEXT-REQUEST
send ACTIVATE-PDP-CONTEXT-ACCEPT
user data
expect SERVICE-REQUEST service-type=data
send SERVICE-ACCEPT
bearers 5,6
check T3319=running
bearers 5
check T3319=stopped
