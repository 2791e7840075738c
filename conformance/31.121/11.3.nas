case 31.121 11.3 Another IMSI erases the EPS security context that the device keeps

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
g:  use default-uicc ef-imsi="08 29 64 80 21 22 32 33 33"
h:  power on
j:  expect ATTACH-REQUEST ksi=none plain
    send SECURITY-MODE-COMMAND ksi=0
k:  expect SECURITY-MODE-REJECT
l:  release
