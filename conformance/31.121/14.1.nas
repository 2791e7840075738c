case 31.121 14.1 A card that does not allow it stays on during eDRX

# The cycle and the window are the maker's choice. The case enables the PIN, which alone keeps the
# card on. Without one, only EF AD does.
vary pin in 2468 none
variant eutran rat=eutran cp=0
variant nb-iot rat=nb-iot cp=1

ue extended-drx=81.92s
use eutran-uicc pin=$pin ef-umpc="3c 05 00 00 00"
cell A $rat tai=246-081:1 serving
a:  power on
b:  expect ATTACH-REQUEST extended-drx=81.92s t3324=absent
c:  use accept-attach eps-network-feature-support.cp-ciot=$cp extended-drx=81.92s,ptw:5.12s
d:  release
    silence 81s
    check extended-drx=81.92s
    observe no usim deactivated
e:  use paged-in-s1-mode rat=$rat
g:  release
h:  use power-down
