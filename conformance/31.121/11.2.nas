case 31.121 11.2 The device keeps the EPS security context for a card with no EPS files

vary rat in eutran nb-iot

use default-uicc
cell A $rat tai=246-081:1 serving
a:  power on
    observe usim read ef-ust
c:  expect ATTACH-REQUEST
    use authentication ksi=0
d:  use security-mode
    send ATTACH-ACCEPT guti=246-081:1:2:66345678
e:  expect ATTACH-COMPLETE
    release
f:  use power-down
h:  power on
j:  expect ATTACH-REQUEST ksi=0 header=integrity
    use security-mode ksi=0
    send ATTACH-ACCEPT guti=246-081:1:2:66345619
k:  expect ATTACH-COMPLETE
    release
