case 31.121 5.1.10 The GUTI and the TAI come from EF EPSLOCI, and go back there

vary rat in eutran nb-iot

use eutran-uicc
    ef-epsnsc="a034 800101 81205a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a5a 820400000000 830400000001 840101"
cell A $rat tai=246-081:2 serving
a:  power on
    observe usim read ef-ust
    observe usim read ef-epsloci
b:  expect ATTACH-REQUEST eps-mobile-identity=guti:246-081:1:2:66431122
        last-visited-registered-tai=246-081:1 ksi=1
c:  use accept-attach guti=246-081:1:2:66436587
    check usim.ef-epsloci="0bf6 421680 0001 02 66436587 421680 0002 00"
d:  release
