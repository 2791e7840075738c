case 24.008 4.7.13.5 h An extended wait time starts T3346, which refuses further requests

use gmm-cells
usim low-priority=yes
use gprs-registered on A
user data
expect SERVICE-REQUEST establishment=delay-tolerant device-properties=low-priority
release extended-wait=5min
check gmm=REGISTERED.NORMAL-SERVICE T3346=5min

# Case m.
user data
observe refused data-pending back-off t3346
wait 5min
user data
expect SERVICE-REQUEST
