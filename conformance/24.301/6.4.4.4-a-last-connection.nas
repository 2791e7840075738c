case 24.301 6.4.4.4 a The UE answers the deactivation of its last connection with a detach

use registered-and-connected on A
send DEACTIVATE-EPS-BEARER-CONTEXT-REQUEST ebi=5
expect DETACH-REQUEST detach-type.switch-off=0
send DETACH-ACCEPT
check bearers=none
expect ATTACH-REQUEST
