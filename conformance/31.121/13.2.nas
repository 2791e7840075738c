case 31.121 13.2 The card stays on if the network grants no power saving

# T3324 and T3412 are the maker's choice.
variant eutran rat=eutran cp=0
variant nb-iot rat=nb-iot cp=1

ue active-time=1min
use eutran-uicc pin=none
cell A $rat tai=246-081:1 serving
a:  power on
b:  expect ATTACH-REQUEST t3324=1min
c:  use accept-attach eps-network-feature-support.cp-ciot=$cp t3324=deactivated
d:  release
    silence 2min
    observe no usim deactivated
e:  use paged-in-s1-mode rat=$rat
g:  release
    check usim.power=on
h:  use power-down
