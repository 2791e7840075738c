case 31.121 5.1.8 Another IMSI erases the EPS identity that the device keeps

vary rat in eutran nb-iot

use default-uicc
cell A $rat tai=246-081:1 serving
a:  power on
    observe usim read ef-ust
b:  expect ATTACH-REQUEST
c:  use accept-attach guti=246-081:1:2:66345678
d:  release
e:  use power-down
f:  use default-uicc ef-imsi="08 29 64 80 21 22 32 33 33"
g:  power on
h:  expect ATTACH-REQUEST eps-mobile-identity=imsi:246081222233333
        last-visited-registered-tai=absent additional-guti=absent
