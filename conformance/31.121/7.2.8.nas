case 31.121 7.2.8 The order of the user's list decides within NB-IoT

use eutran-uicc
    ef-plmnwact="4234805000 4214805000 4234804000 4224800080 4234004000 4244008000 4254008000 4214808000 4274008000 4284004000 4294008000 4204104000"
# The cell that must lose is the stronger one.
cell A nb-iot tai=244-081:1 serving
cell B nb-iot tai=244-083:1 suitable
a:  power on
b:  expect EMM:ATTACH-REQUEST on B
c:  use accept-attach guti=244-083:1:2:66436587
d:  release
e:  use power-down
    check usim.ef-epsloci="0bf6 423480 0001 02 66436587 423480 0001 00"
