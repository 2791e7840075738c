case 24.008 4.7.1.6.4 From 2G to a new location area of 3G in mode II, the location update comes first

ue mode=cs-ps
use gmm-cells
cell G geran rai=RAI-1
use gprs-registered on G
cells G=off C=serving
expect LOCATION-UPDATING-REQUEST on C location-updating-type=normal lai=LAI-1
silence 5s
use cs-accept-update
release
expect ROUTING-AREA-UPDATE-REQUEST on C update-type=ra-updating
