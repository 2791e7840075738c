case inter-system In mode I the combined registration moves with combined updates

use on-lte mode=cs-ps nmo=1
release
check mm=MM-IDLE.NO-CELL-AVAILABLE lai=LAI-1
cells A=off U2=serving
expect ROUTING-AREA-UPDATE-REQUEST p-tmsi-type=mapped old-location-area-identification=LAI-1
    update-type=combined-ra-la-updating|combined-ra-la-updating-with-imsi-attach
check mm=LOCATION-UPDATING-PENDING
use accept-rau
release
check mm=MM-IDLE.NORMAL-SERVICE lai=LAI-3 tmsi=TMSI-1
cells U2=off A=serving
# TS 24.301 5.5.3.3.2 d.
expect TRACKING-AREA-UPDATE-REQUEST eps-update-type=combined-ta-la-updating-with-imsi-attach
    old-location-area-identification=LAI-3 tmsi-status=absent
