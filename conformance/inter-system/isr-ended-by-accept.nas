case inter-system An accept with no ISR sets the TIN, and stops the other timer (TS 24.008 4.7.5.1.3)

use isr-active
expect ROUTING-AREA-UPDATE-REQUEST after 30min update-type=periodic-updating
use accept-rau update-result=ra-updated
release
check T3412=stopped
cells U=off A=serving
expect TRACKING-AREA-UPDATE-REQUEST old-guti-type=mapped
