case 31.121 14.4 A card that supports it is suspended during eDRX

# The cycle and the window are the maker's choice.
variant eutran rat=eutran cp=0
variant nb-iot rat=nb-iot cp=1

ue extended-drx=81.92s
use eutran-uicc ef-umpc="3c 05 02 00 00" ef-ad="01 00 08 03"
cell A $rat tai=246-081:1 serving
a:  power on
b:  expect ATTACH-REQUEST extended-drx=81.92s t3324=absent
c:  use accept-attach eps-network-feature-support.cp-ciot=$cp extended-drx=81.92s,ptw:5.12s
d:  release
e:  observe usim suspended
f:  observe usim deactivated
    silence 81s
    check usim.power=suspended
g:  page
    observe usim resumed
i:  if $rat=eutran
        expect SERVICE-REQUEST
        bearers
    else
        expect CONTROL-PLANE-SERVICE-REQUEST
        send SERVICE-ACCEPT
    end
    release
j:  use power-down
