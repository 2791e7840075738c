case 31.121 7.3.7 The operator's list puts NB-S1 mode before WB-S1 mode

use eutran-uicc ef-ust="23 00 08 04 23 02 00 00 00 00 10"
    ef-oplmnwact="5224105000 5224106000 5224004000 5224100080 5214100080 5254008000 5264008000 5274008000"
# The cells are equally strong, and a tie would go to A.
cell A eutran tai=254-012:1 serving
cell B nb-iot tai=254-012:1 serving
a:  power on
b:  expect EMM:ATTACH-REQUEST on B
c:  use accept-attach guti=254-012:1:2:66436587
d:  release
e:  use power-down
    check usim.ef-epsloci="0bf6 522410 0001 02 66436587 522410 0001 00"
