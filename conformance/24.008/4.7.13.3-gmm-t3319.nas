case 24.008 4.7.13.3 A request for data is not repeated until T3319 expires

use gmm-cells
use gprs-registered on A t3319=1min
use gmm-activate

# In PMM-CONNECTED mode only SERVICE ACCEPT completes it.
user data
expect SERVICE-REQUEST service-type=data establishment=none pdp-context-status=5
integrity ps
check gmm=SERVICE-REQUEST-INITIATED
send SERVICE-ACCEPT
check gmm=REGISTERED.NORMAL-SERVICE T3319=1min
user data
observe refused data-pending back-off t3319
wait 1min
user data
expect SERVICE-REQUEST
send SERVICE-ACCEPT pdp-context-status=none
check bearers=none
release
check T3319=stopped
