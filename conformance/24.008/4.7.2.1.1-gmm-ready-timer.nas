case 24.008 4.7.2.1.1 A READY MS makes cell updates, and T3312 starts when that ends

use gmm-cells rat=geran
use gprs-registered on A periodic-ra-update-timer=6min negotiated-ready-timer-value=20s
check T3314=20s T3312=stopped
wait 10s
cells A=suitable A2=serving
observe llc-frame
wait 20s
check T3314=stopped T3312=6min
cells A=serving A2=suitable
observe no llc-frame
expect ROUTING-AREA-UPDATE-REQUEST after 6min update-type=periodic-updating
