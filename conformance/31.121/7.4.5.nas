case 31.121 7.4.5 The periodic search leads from 3G to a better PLMN in LTE

use eutran-uicc ef-ust="23 00 08 04 23 04 00 00 00 00 10" ef-hpplmn=01
cell A utran rai=244-009:1:5 att=no serving
cell B utran rai=244-081:1:5 att=no
cell C eutran tai=244-081:1
a:  power on
c:  use register-for-gprs on A
# Departure: the text activates no PDP context. With none, the UE would attach in LTE, and not
# update (TS 24.301 5.1.4).
    user connect internet
    use gprs-signalling
    expect ACTIVATE-PDP-CONTEXT-REQUEST
    send ACTIVATE-PDP-CONTEXT-ACCEPT
d:  release
e:  cells B=serving C=serving
f:  expect TRACKING-AREA-UPDATE-REQUEST on C after 2min..6min
g:  use secure
    send TRACKING-AREA-UPDATE-ACCEPT guti=244-081:1:2:66436587
    expect TRACKING-AREA-UPDATE-COMPLETE
h:  release
i:  use power-down
    check usim.ef-epsloci="0bf6 421480 0001 02 66436587 421480 0001 00"
