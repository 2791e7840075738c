case 31.121 7.1.7 Unprotected rejects in 3G reach EF FPLMN when their counter is full

# The maximum of this UE's PLMN-specific attempt counters is 5. Each domain's reject counts.
variant cs mode=cs rounds=4
variant ps mode=ps rounds=4
variant cs-ps mode=cs-ps rounds=2

ue mode=$mode
use default-uicc ef-fplmn="321400 ffffff 323400 324400 325400 326400"
cell A utran rai=234-002:1:5 att=no serving
a:  power on
repeat $rounds
c:  use plmn-not-allowed on A mode=$mode protected=no
    check T3247=30min..60min usim.ef-fplmn="321400 ffffff 323400 324400 325400 326400"
d:  silence 1799s
    observe establishment granted within 1801s
end
e:  use plmn-not-allowed on A mode=$mode protected=no
    check usim.ef-fplmn="321400 322400 323400 324400 325400 326400"|"321400 323400 324400 325400 326400 322400"
f:  power off
