case 24.008 4.7.1.6 From mode I to II, a location update comes first, even in the stored area

vary rat in utran geran
use gmm-cells rat=$rat nmo=1
cell B nmo=2
use gprs-registered on A ms-identity=TMSI-1
cells A=off B=serving
expect LOCATION-UPDATING-REQUEST location-updating-type=normal
use cs-accept-update
release
expect ROUTING-AREA-UPDATE-REQUEST update-type=ra-updating
