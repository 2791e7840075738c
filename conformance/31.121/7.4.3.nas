case 31.121 7.4.3 A better PLMN is found in S1 mode within the period of EF HPPLMN

variant eutran rat=eutran period=6min
variant nb-iot rat=nb-iot period=2h

use eutran-uicc ef-ust="23 00 08 04 23 04 00 00 00 00 30" ef-hpplmn=01
cell A $rat tai=244-008:1 serving
cell B $rat tai=244-083:1
a:  power on
c:  expect ATTACH-REQUEST on A
    use accept-attach guti=244-008:1:2:66436587
d:  release
e:  cells B=suitable
f:  expect TRACKING-AREA-UPDATE-REQUEST on B after 2min..$period
g:  use secure
    send TRACKING-AREA-UPDATE-ACCEPT guti=244-083:1:2:66436587
    expect TRACKING-AREA-UPDATE-COMPLETE
h:  release
i:  use power-down
    check usim.ef-epsloci="0bf6 423480 0001 02 66436587 423480 0001 00"
