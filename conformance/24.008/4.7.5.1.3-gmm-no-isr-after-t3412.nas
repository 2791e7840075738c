case 24.008 4.7.5.1.3 Once T3412 has expired, "ISR activated" turns a TIN of "GUTI" into "P-TMSI"

use gmm-cells
use gmm-from-lte
cells L=off A=serving
expect ROUTING-AREA-UPDATE-REQUEST
use gmm-accept-update update-result=ra-updated-and-isr-activated allocated-p-tmsi=P-TMSI-1
expect ROUTING-AREA-UPDATE-COMPLETE
release
wait 1h
check T3423=running

# An update in between is no tracking area update.
cells A=off B=serving
expect ROUTING-AREA-UPDATE-REQUEST
use gmm-accept-update update-result=ra-updated-and-isr-activated periodic-ra-update-timer=6min
    t3323=1min
release
cells B=off
wait 7min
cells B=serving
expect ROUTING-AREA-UPDATE-REQUEST p-tmsi-type=mapped
use gmm-accept-update update-result=ra-updated-and-isr-activated
check T3423=stopped
