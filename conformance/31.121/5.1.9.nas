case 31.121 5.1.9 The device keeps the GUTI and the TAI for a card with no EPS files

vary rat in eutran nb-iot

use default-uicc
cell A $rat tai=246-081:1 serving
a:  power on
    observe usim read ef-ust
b:  expect ATTACH-REQUEST
c:  use accept-attach guti=246-081:1:2:66345699
d:  release
e:  use power-down
g:  power on
h:  expect ATTACH-REQUEST eps-mobile-identity=guti:246-081:1:2:66345699
        last-visited-registered-tai=246-081:1
