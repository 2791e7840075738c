case 31.121 7.1.6 Attaching by manual selection takes a PLMN out of EF FPLMN

vary rat in eutran nb-iot

use eutran-uicc ef-fplmn="ffffff ffffff ffffff ffffff 325400 ffffff"
cell A $rat tai=234-005:1 serving
a:  power on
    silence
b:  user select-manually 234-005
d:  expect ATTACH-REQUEST
    use accept-attach guti=234-005:1:2:66436587
e:  release
f:  use power-down
    check usim.ef-fplmn="ffffff ffffff ffffff ffffff ffffff ffffff"
        usim.ef-epsloci="0bf6 325400 0001 02 66436587 325400 0001 00"
