case inter-system T3346 from LTE holds back GMM, and MM updates alone (TS 24.008 4.1.1.7, 4.4.1 d)

use on-lte mode=cs-ps nmo=1 t3412=1h
release
user data
expect EMM:SERVICE-REQUEST
1 send EMM:SERVICE-REJECT cause=22 t3346=10min
release
cells A=off U=serving
expect LOCATION-UPDATING-REQUEST location-updating-type=normal
use cs-accept-update
release
expect ROUTING-AREA-UPDATE-REQUEST after 10min from 1
    update-type=combined-ra-la-updating-with-imsi-attach
