case 31.121 7.3.6 The end of the user's list comes before the start of the operator's in NB-IoT

use eutran-uicc ef-ust="23 00 08 04 23 02 00 00 00 00 10"
    ef-plmnwact="4214804000 4214800080 4234804000 4224800080 4234004000 4244008000 4254008000 4214808000 4274008000 4284004000 4294008000 4204105000"
    ef-oplmnwact="5214005000 5214000080 5224004000 5234004000 5244008000 5254008000 5264008000 5274008000"
# The cell that must lose is the stronger one.
cell A nb-iot tai=254-001:1 serving
cell B nb-iot tai=244-010:1 suitable
a:  power on
b:  expect EMM:ATTACH-REQUEST on B
c:  use accept-attach guti=244-010:1:2:66436587
d:  release
e:  use power-down
    check usim.ef-epsloci="0bf6 420410 0001 02 66436587 420410 0001 00"
