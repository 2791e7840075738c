case 31.121 7.1.1 A full EF FPLMN is obeyed, and its oldest entry makes way

# Departure: sequence B is left out. In 2G no reject is integrity protected, so a UE with
# PLMN-specific attempt counters keeps the first ones off the card (TS 24.008 4.1.1.6A).
vary mode in cs ps cs-ps

ue mode=$mode
use default-uicc ef-imsi="08 29 64 80 11 11 11 11 11"
    ef-loci="32547698 327400 0000 ff 00"
    ef-psloci="32547698 112233 327400 0000 05 00"
    ef-keys="02 11111111111111111111111111111111 22222222222222222222222222222222"
    ef-keysps="02 11111111111111111111111111111111 22222222222222222222222222222222"
cell A utran rai=234-002:1:5 att=no serving
a:  power on
    silence
b:  cells A=off
    cell A plmn=234-003 serving
    silence
c:  cells A=off
    cell A plmn=234-004 serving
    silence
d:  cells A=off
    cell A plmn=234-005 serving
    silence
e:  cells A=off
    cell A plmn=234-007 serving
g:  use plmn-not-allowed on A mode=$mode protected=yes
    if $mode=cs|cs-ps
        check usim.ef-keys="07 ..."
    end
    if $mode=ps|cs-ps
        check usim.ef-keysps="07 ..."
    end
    cells A=off
    cell A plmn=234-008 serving
i:  use register-in-2g-3g on A mode=$mode id=43658709 signature=443322
k:  use power-down mode=$mode
    check usim.ef-fplmn="322400 323400 324400 325400 326400 327400"
    use check-location-files mode=$mode id=43658709 plmn=328400
