case 31.121 13.3 A card with no PIN is off in power saving mode, and is verified after it

# T3324 and T3412 are the maker's choice.
variant eutran rat=eutran cp=0
variant nb-iot rat=nb-iot cp=1

ue active-time=1min
use eutran-uicc pin=none
cell A $rat tai=246-081:1 serving
a:  power on
b:  expect ATTACH-REQUEST t3324=1min
c:  use accept-attach eps-network-feature-support.cp-ciot=$cp t3324=1min t3412=6min
d:  release
    observe usim deactivated after 1min
    silence 359s from d
    check usim.power=off
e:  expect TRACKING-AREA-UPDATE-REQUEST after 6min from d
    observe usim activated
    observe usim read ef-iccid
    observe usim read ef-imsi
    observe usim read ef-epsloci
f:  send TRACKING-AREA-UPDATE-ACCEPT
g:  use power-down
