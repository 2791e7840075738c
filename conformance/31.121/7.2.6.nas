case 31.121 7.2.6 The order of the user's list decides between 3G and LTE

use eutran-uicc
# The cell that must lose is the stronger one.
cell A utran lai=244-004:1 att=no serving
cell B eutran tai=244-003:1 suitable
a:  power on
b:  expect EMM:ATTACH-REQUEST on B
c:  use accept-attach guti=244-003:1:2:66436587
d:  release
e:  use power-down
    check usim.ef-epsloci="0bf6 423400 0001 02 66436587 423400 0001 00"
