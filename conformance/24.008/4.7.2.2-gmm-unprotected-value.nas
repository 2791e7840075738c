case 24.008 4.7.2.2 In Iu mode, an unprotected accept cannot lengthen T3312

vary value in 12min 0s deactivated
use gmm-cells
use gprs-registered on A periodic-ra-update-timer=6min
expect ROUTING-AREA-UPDATE-REQUEST after 6min
send ROUTING-AREA-UPDATE-ACCEPT periodic-ra-update-timer=$value
release
expect ROUTING-AREA-UPDATE-REQUEST after 6min
