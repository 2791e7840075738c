case 31.121 13.1 A card with its PIN enabled stays on in power saving mode

# T3324 and T3412 are the maker's choice.
variant eutran rat=eutran cp=0
variant nb-iot rat=nb-iot cp=1

ue active-time=1min
use eutran-uicc ef-umpc="3c 05 00 00 00"
cell A $rat tai=246-081:1 serving
a:  power on
b:  expect ATTACH-REQUEST t3324=1min
c:  use accept-attach eps-network-feature-support.cp-ciot=$cp t3324=1min t3412=6min
d:  release
    silence 2min
    check power-saving=yes usim.power=on
e:  expect TRACKING-AREA-UPDATE-REQUEST after 6min from d
    observe no usim deactivated
f:  send TRACKING-AREA-UPDATE-ACCEPT
g:  use power-down
