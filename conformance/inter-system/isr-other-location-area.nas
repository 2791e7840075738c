case inter-system With ISR in mode I, a location area from LTE that is not the cell's needs an update (TS 24.008 4.7.5.2.1)

use isr-active mode=cs-ps nmo=1 result=combined-ra-la-updated-and-isr-activated
cells U=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST
send TRACKING-AREA-UPDATE-ACCEPT eps-update-result=combined-ta-la-updated-and-isr-activated lai=LAI-3
release
cells B=off U=serving
expect ROUTING-AREA-UPDATE-REQUEST p-tmsi-type=native
