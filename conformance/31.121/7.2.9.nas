case 31.121 7.2.9 The user's list puts NB-S1 mode before WB-S1 mode

use eutran-uicc
    ef-plmnwact="4214804000 4214800080 4234805000 4234806000 4234004000 4244008000 4254008000 4214808000 4274008000 4284004000 4294008000 4204104000"
# The cells are equally strong, and a tie would go to A.
cell A eutran tai=244-083:1 serving
cell B nb-iot tai=244-083:1 serving
a:  power on
b:  expect EMM:ATTACH-REQUEST on B
c:  use accept-attach guti=244-083:1:2:66436587
d:  release
e:  use power-down
    check usim.ef-epsloci="0bf6 423480 0001 02 66436587 423480 0001 00"
