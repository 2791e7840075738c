case 31.121 7.3.9 The operator's list puts WB-S1 mode before 2G

# Departure: the user's list of this card already prefers 244/083 on E-UTRAN, so the operator's is
# never asked (TS 23.122 4.4.3.1.1). The second variant takes the user's list away.
variant as-printed services=none
variant no-user-list services=20

use eutran-uicc without-services=$services
    ef-oplmnwact="5214004000 5214000080 4234806000 4234800080 5244008000 5254008000 5264008000 5274008000"
# The cells are equally strong, and a tie would go to A.
cell A geran lai=244-083:1 att=no serving
cell B eutran tai=244-083:1 serving
a:  power on
b:  expect EMM:ATTACH-REQUEST on B
c:  use accept-attach guti=244-083:1:2:66436587
d:  release
e:  use power-down
    check usim.ef-epsloci="0bf6 423480 0001 02 66436587 423480 0001 00"
