case 31.121 14.2 The card stays on if the network grants no eDRX

# The cycle and the window are the maker's choice.
variant eutran rat=eutran cp=0
variant nb-iot rat=nb-iot cp=1

ue extended-drx=81.92s
use eutran-uicc pin=none ef-ad="01 00 08 03"
cell A $rat tai=246-081:1 serving
a:  power on
b:  expect ATTACH-REQUEST extended-drx=81.92s t3324=absent
c:  use accept-attach eps-network-feature-support.cp-ciot=$cp
d:  release
    silence 81s
    observe no usim deactivated
e:  use paged-in-s1-mode rat=$rat
g:  release
h:  use power-down
