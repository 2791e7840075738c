case 24.008 4.7.4.0 T3346 does not hold back a detach

use gmm-cells
use gprs-registered on A periodic-ra-update-timer=6min
expect ROUTING-AREA-UPDATE-REQUEST after 6min
send ROUTING-AREA-UPDATE-REJECT cause=22 t3346=1min
release
user detach
expect DETACH-REQUEST
