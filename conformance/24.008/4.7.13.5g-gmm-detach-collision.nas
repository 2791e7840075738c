case 24.008 4.7.13.5 g A detach aborts the request, unless it is for CS only

use gmm-cells
use gprs-registered-and-connected on A
user data
expect SERVICE-REQUEST
send DETACH-REQUEST detach-type=imsi-detach
expect DETACH-ACCEPT
check gmm=SERVICE-REQUEST-INITIATED
send DETACH-REQUEST detach-type=re-attach-required
expect DETACH-ACCEPT
expect ATTACH-REQUEST
check T3317=stopped
