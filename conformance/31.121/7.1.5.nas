case 31.121 7.1.5 A gap in EF FPLMN is filled in S1 mode before an entry is lost

vary rat in eutran nb-iot

use eutran-uicc ef-fplmn="321400 ffffff 323400 324400 325400 326400"
cell A $rat tai=234-002:1 serving
a:  power on
c:  expect ATTACH-REQUEST
    use secure
    send ATTACH-REJECT cause=11
    release
d:  power off
    check usim.ef-fplmn="321400 322400 323400 324400 325400 326400"|"321400 323400 324400 325400 326400 322400"
