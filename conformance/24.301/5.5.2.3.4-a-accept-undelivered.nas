case 24.301 5.5.2.3.4 A lost DETACH ACCEPT is sent again

use registered-and-connected
send DETACH-REQUEST detach-type=re-attach-required
expect DETACH-ACCEPT
undelivered
expect DETACH-ACCEPT
