case 31.121 7.1.8 Unprotected rejects in S1 mode reach EF FPLMN when their counter is full

vary rat in eutran nb-iot

use eutran-uicc ef-fplmn="321400 ffffff 323400 324400 325400 326400"
cell A $rat tai=234-002:1 serving
a:  power on
b:  expect ATTACH-REQUEST
# The maximum of this UE's PLMN-specific attempt counters is 5.
repeat 4
c:  send ATTACH-REJECT cause=11 plain
    release
    check T3247=30min..60min usim.ef-fplmn="321400 ffffff 323400 324400 325400 326400"
d:  expect ATTACH-REQUEST after 30min..60min
end
e:  send ATTACH-REJECT cause=11 plain
    release
    check usim.ef-fplmn="321400 322400 323400 324400 325400 326400"|"321400 323400 324400 325400 326400 322400"
f:  power off
