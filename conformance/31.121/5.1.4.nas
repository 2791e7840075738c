case 31.121 5.1.4 The card's TMSI answers paging, and that of the card before does not

vary rat in utran geran

ue mode=cs
use default-uicc ef-loci="00002143 421680 0001 ff 00"
cell A $rat lai=246-081:1 att=no serving
0   power on
    check tmsi=00002143
    use power-down mode=cs

    use default-uicc ef-loci="21430000 421680 0001 ff 00"
    power on
a:  page cs 00002143
    silence
b:  page cs 21430000
d:  expect PAGING-RESPONSE mobile-identity=tmsi:21430000
    release
