case 31.121 13.4 A card that supports it is suspended in power saving mode

# T3324 and T3412 are the maker's choice.
variant eutran rat=eutran cp=0
variant nb-iot rat=nb-iot cp=1

ue active-time=1min
use eutran-uicc ef-umpc="3c 05 02 00 00"
cell A $rat tai=246-081:1 serving
a:  power on
    observe usim read ef-umpc
b:  expect ATTACH-REQUEST t3324=1min
c:  use accept-attach eps-network-feature-support.cp-ciot=$cp t3324=1min t3412=6min
d:  release
e:  observe usim suspended after 1min
f:  observe usim deactivated
    silence 359s from d
    check usim.power=suspended
g:  expect TRACKING-AREA-UPDATE-REQUEST after 6min from d
    observe usim resumed
h:  send TRACKING-AREA-UPDATE-ACCEPT
i:  use power-down
