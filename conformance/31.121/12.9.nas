case 31.121 12.9 The first search for a better PLMN comes early

vary mode in cs ps cs-ps

ue mode=$mode
use default-uicc ef-ust="23 00 08 04 23 00 00 00 00 00 00 80" ef-hpplmn=01
    ef-nasconfig="800100 810100 820100 830100 840100 850100 860100 870100 880101 890100 8a01e0 8b0100"
# Departure: step a names 246/009, a slip for the 244/009 of the initial conditions.
cell A utran rai=244-009:1:5 att=no serving
cell B utran rai=244-081:1:5 att=no
a:  power on
    observe usim read ef-nasconfig
b:  use register-in-2g-3g on A mode=$mode
c:  cells B=suitable
# The case allows 2 to 6 minutes. Only 5 are given, as this UE takes 6 without the setting.
d:  use register-in-2g-3g on B mode=$mode id=12345678 ps=update after 2min..5min
e:  use power-down mode=$mode
