case 24.301 5.6.1.6 A detach from EPS aborts the request

vary type in re-attach-required re-attach-not-required
use registered
user data
expect SERVICE-REQUEST
send DETACH-REQUEST detach-type=$type
expect DETACH-ACCEPT
observe refused data-pending
check emm=DEREGISTERED T3417=stopped
