case 31.121 14.3 A card that allows it is off during eDRX, and is verified before the UE sends

# The cycle and the window are the maker's choice.
variant eutran rat=eutran cp=0
variant nb-iot rat=nb-iot cp=1

ue extended-drx=81.92s
use eutran-uicc pin=none ef-ad="01 00 08 03"
cell A $rat tai=246-081:1 serving
a:  power on
b:  expect ATTACH-REQUEST extended-drx=81.92s t3324=absent
c:  use accept-attach eps-network-feature-support.cp-ciot=$cp extended-drx=81.92s,ptw:5.12s
d:  release
    silence 81s
    check usim.power=off
e:  page
    observe usim activated
    observe usim read ef-iccid
    observe usim read ef-imsi
    observe usim read ef-epsloci
g:  if $rat=eutran
        expect SERVICE-REQUEST
        bearers
    else
        expect CONTROL-PLANE-SERVICE-REQUEST
        send SERVICE-ACCEPT
    end
    release
h:  use power-down
