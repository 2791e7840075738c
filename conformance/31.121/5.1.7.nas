case 31.121 5.1.7 Paging with a short IMSI and a two-digit MNC brings a new EPS attach

vary rat in eutran nb-iot

use default-uicc ef-imsi="05 29 64 18 53 97 ff ff ff" ef-ad="00 00 00 02"
cell A $rat tai=246-81:1 serving
a:  power on
    observe usim read ef-imsi
    expect ATTACH-REQUEST
    use accept-attach
    release
    check eps-status=home
b:  page 24608122222
    silence
c:  page 246813579
d:  expect ATTACH-REQUEST eps-mobile-identity=imsi:246813579
    use accept-attach
e:  release
