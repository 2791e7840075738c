case 31.121 7.1.2 A gap in EF FPLMN is filled before an entry is lost

# Departure: sequence B is left out. In 2G no reject is integrity protected, so a UE with
# PLMN-specific attempt counters keeps the first ones off the card (TS 24.008 4.1.1.6A).
vary mode in cs ps cs-ps

ue mode=$mode
use default-uicc ef-fplmn="321400 ffffff 323400 324400 325400 326400"
cell A utran rai=234-002:1:5 att=no serving
a:  power on
c:  use plmn-not-allowed on A mode=$mode protected=yes
d:  power off
    check usim.ef-fplmn="321400 322400 323400 324400 325400 326400"|"321400 323400 324400 325400 326400 322400"
