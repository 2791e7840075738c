case 31.121 5.1.3 A TMSI with leading zeros answers paging

vary rat in utran geran

ue mode=cs
use default-uicc ef-loci="00002143 421680 0001 ff 00"
cell A $rat lai=246-081:1 att=no serving
0   power on
a:  page cs 00002143
c:  expect PAGING-RESPONSE mobile-identity=tmsi:00002143
    release
