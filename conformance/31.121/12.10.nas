case 31.121 12.10 Cause #15 with "E-UTRAN not allowed" disables E-UTRA

# Fast first search is enabled in words and disabled in octets. It plays no part.
use eutran-uicc ef-ust="23 00 08 04 23 02 00 00 00 00 30 80"
    ef-nasconfig="800100 810100 820100 830100 840100 850100 860100 870100 880100 890101 8a01e0 8b0100"
cell A eutran tai=244-003:1 serving
cell B eutran tai=244-003:2
cell C utran lai=244-003:3 att=no
a:  power on
    observe usim read ef-nasconfig
b:  expect EMM:ATTACH-REQUEST on A
    use secure
    send ATTACH-REJECT cause=15 extended-emm-cause=0x01
    release
c:  cells B=serving C=suitable
d:  expect GMM:ATTACH-REQUEST on C
e:  power cut
