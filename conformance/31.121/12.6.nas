case 31.121 12.6 The expiry of T3245 empties EF FPLMN

vary mode in cs ps cs-ps

ue mode=$mode
# Departure: the second object is printed as 81 00 00, a slip for 81 01 00 (TS 31.102 4.2.94).
use default-uicc ef-ust="23 00 08 04 23 00 00 00 00 00 00 80"
    ef-fplmn="ffffff ffffff ffffff ffffff ffffff ffffff"
    ef-nasconfig="800100 810100 820100 830100 840100 850101"
cell A utran rai=234-005:1:5 att=no serving
a:  power on
    observe usim read ef-nasconfig
c:  use plmn-not-allowed on A mode=$mode protected=no
    check T3245=running usim.ef-fplmn="325400 ffffff ffffff ffffff ffffff ffffff"
# T3245 is drawn from 12 to 24 hours (TS 24.008 4.1.1.6).
e:  use register-in-2g-3g on A mode=$mode after 12h..24h
    check usim.ef-fplmn="ffffff ffffff ffffff ffffff ffffff ffffff"
f:  use power-down mode=$mode
