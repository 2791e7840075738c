case 31.121 11.1 The EPS security context reaches EF EPSNSC at switch-off, and not before

vary rat in eutran nb-iot

use eutran-uicc
cell A $rat tai=246-081:1 serving
a:  power on
    observe usim read ef-ust
    observe usim read ef-epsnsc
b:  expect ATTACH-REQUEST ksi=none
c:  use authentication ksi=0
    use no-context-on-the-card
d:  use security-mode
    use no-context-on-the-card
    send ATTACH-ACCEPT guti=246-081:1:2:66345678
e:  expect ATTACH-COMPLETE
    release
    use no-context-on-the-card
f:  power off
    expect DETACH-REQUEST
    check usim.ef-epsnsc="a0xx 800100 81xx ..."
