case inter-system When T3423 expires in mode II, MM updates (TS 24.008 4.4.1 c)

use on-lte mode=cs-ps t3412=30min t3423=10min
release
cells A=off U=serving
expect ROUTING-AREA-UPDATE-REQUEST
use accept-rau update-result=ra-updated-and-isr-activated
release
expect LOCATION-UPDATING-REQUEST after 40min location-updating-type=normal
