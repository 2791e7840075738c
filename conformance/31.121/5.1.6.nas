case 31.121 5.1.6 Paging with a short IMSI brings a new EPS attach

vary rat in eutran nb-iot

use eutran-uicc
cell A $rat tai=246-081:1 serving
a:  power on
    observe usim read ef-imsi
    expect ATTACH-REQUEST
    use accept-attach
    release
    check eps-status=home
b:  page 24608122222
    silence
c:  page 2460813579
d:  expect ATTACH-REQUEST eps-mobile-identity=imsi:2460813579
    use accept-attach
e:  release
