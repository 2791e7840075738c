case 24.008 4.2.5.1.4 Paging ends the back-off with an update that asks for follow-on

use gmm-cells
usim low-priority=yes
use gprs-registered on A periodic-ra-update-timer=6min
expect ROUTING-AREA-UPDATE-REQUEST after 6min
send ROUTING-AREA-UPDATE-REJECT cause=22 t3346=1min
release
check gmm=REGISTERED.ATTEMPTING-TO-UPDATE T3346=15min..30min
page cause=terminating-background-call
expect ROUTING-AREA-UPDATE-REQUEST establishment=terminating-background-call
    update-type=ra-updating,follow-on-request device-properties.low-priority=0
check T3346=stopped
use gmm-accept-update
silence
