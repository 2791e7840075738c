case 24.008 4.7.5 In NORMAL-SERVICE, a new routing area does not reset the attempt counter

use gmm-cells
use gprs-registered on A periodic-ra-update-timer=6min
wait 6min
repeat 4
    expect ROUTING-AREA-UPDATE-REQUEST within 15s update-type=periodic-updating
    release failure
end
check gmm=REGISTERED.NORMAL-SERVICE
cells A=off B=serving
expect ROUTING-AREA-UPDATE-REQUEST on B
release failure
check T3302=12min
