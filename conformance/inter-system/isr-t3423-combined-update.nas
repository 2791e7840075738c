case inter-system When T3423 expires in mode I, the update is with IMSI attach (TS 24.008 4.7.5.2.1)

use on-lte mode=cs-ps nmo=1 t3412=30min t3423=10min
release
cells A=off U=serving
expect ROUTING-AREA-UPDATE-REQUEST
use accept-rau update-result=combined-ra-la-updated-and-isr-activated
release
expect ROUTING-AREA-UPDATE-REQUEST after 40min update-type=combined-ra-la-updating-with-imsi-attach
