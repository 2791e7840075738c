case 31.121 7.2.7 The order of the user's list decides between 2G and LTE

use eutran-uicc
# The cell that must lose is the stronger one.
cell A geran lai=244-082:1 att=no serving
cell B eutran tai=244-083:1 suitable
a:  power on
b:  expect EMM:ATTACH-REQUEST on B
c:  use accept-attach guti=244-083:1:2:66436587
d:  release
e:  use power-down
    check usim.ef-epsloci="0bf6 423480 0001 02 66436587 423480 0001 00"
