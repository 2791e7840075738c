case 24.008 4.7.1.1 In A/Gb mode too, the lower layers can fail or be barred

variant failure
variant barred
use gmm-cells rat=geran
use gprs-attaching on A
if failure
    llc failure
    check gmm=DEREGISTERED.ATTEMPTING-TO-ATTACH T3310=stopped T3311=15s
    expect ATTACH-REQUEST after 15s
else
    llc barred
    silence 10min
    check gmm=DEREGISTERED.ATTACH-NEEDED
    unbar ps
    expect ATTACH-REQUEST
end
