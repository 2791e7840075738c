case 31.121 7.1.4 A full EF FPLMN is obeyed in S1 mode, and its oldest entry makes way

vary rat in eutran nb-iot

use eutran-uicc
cell A $rat tai=234-002:1 serving
a:  power on
    silence
b:  cells A=off
    cell A plmn=234-003 serving
    silence
c:  cells A=off
    cell A plmn=234-004 serving
    silence
d:  cells A=off
    cell A plmn=234-005 serving
    silence
e:  cells A=off
    cell A plmn=234-007 serving
g:  expect ATTACH-REQUEST
    use secure
    send ATTACH-REJECT cause=11
    release
h:  cells A=off
    cell A plmn=234-008 serving
j:  expect ATTACH-REQUEST
    use accept-attach guti=234-008:1:2:66436587
k:  release
    check usim.ef-fplmn="322400 323400 324400 325400 326400 327400"
        usim.ef-epsloci="0bf6 328400 0001 02 66436587 328400 0001 00"
l:  use power-down
