case 24.008 4.7.9.1.1 Paging stops T3346, and is answered even when barred, at normal priority

use gmm-cells
usim low-priority=yes
use gprs-registered on A
user data
expect SERVICE-REQUEST
release extended-wait=10min
cell A barred=0..9
page cause=terminating-streaming-call
expect SERVICE-REQUEST establishment=terminating-streaming-call service-type=paging-response
    device-properties.low-priority=0
check T3346=stopped
