case 31.121 7.3.3 The order of the operator's list decides in S1 mode

vary rat in eutran nb-iot

use eutran-uicc ef-ust="23 00 08 04 23 02 00 00 00 00 10"
    ef-oplmnwact="5224104000 5214104000 5224004000 5224100080 5214100080 5254008000 5264008000 5274008000"
# The cell that must lose is the stronger one.
cell A $rat tai=254-011:1 serving
cell B $rat tai=254-012:1 suitable
a:  power on
b:  expect EMM:ATTACH-REQUEST on B
c:  use accept-attach guti=254-012:1:2:66436587
d:  release
e:  use power-down
    check usim.ef-epsloci="0bf6 522410 0001 02 66436587 522410 0001 00"
