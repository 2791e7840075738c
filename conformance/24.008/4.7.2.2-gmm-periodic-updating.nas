case 24.008 4.7.2.2 T3312 runs only in PMM-IDLE mode, and zero turns it off

use gmm-cells
use gprs-registered-and-connected on A periodic-ra-update-timer=6min
silence 10min
release
expect ROUTING-AREA-UPDATE-REQUEST after 6min establishment=registration
    update-type=periodic-updating
use gmm-accept-update periodic-ra-update-timer=6min t3312-extended-value=20h
release
expect ROUTING-AREA-UPDATE-REQUEST after 20h update-type=periodic-updating
use gmm-accept-update periodic-ra-update-timer=0s
release
silence 30d
