case 31.121 7.3.4 The end of the user's list comes before the start of the operator's in S1 mode

vary rat in eutran nb-iot

use eutran-uicc ef-ust="23 00 08 04 23 02 00 00 00 00 10"
# The cell that must lose is the stronger one.
cell A $rat tai=254-001:1 serving
cell B $rat tai=244-010:1 suitable
a:  power on
b:  expect EMM:ATTACH-REQUEST on B
c:  use accept-attach guti=244-010:1:2:66436587
d:  release
e:  use power-down
    check usim.ef-epsloci="0bf6 420410 0001 02 66436587 420410 0001 00"
