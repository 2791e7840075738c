case inter-system An update that the move interrupts is made afresh in the other system

use on-lte
release
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST
cells B=off U=serving
expect ROUTING-AREA-UPDATE-REQUEST p-tmsi-type=mapped
check T3430=stopped T3330=15s
use accept-rau
release
silence 15min
