case 24.008 4.7.1.6 From mode I to II, the update does not wait if MM can make none

variant cs-barred mode=cs-ps classes=0..9
variant mode-c mode=ps classes=none
use gmm-cells nmo=1
ue mode=$mode
cell B nmo=2 barred-cs=$classes
use gprs-registered on A
cells A=off B=serving
expect ROUTING-AREA-UPDATE-REQUEST update-type=ra-updating
