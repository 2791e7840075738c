case 24.008 4.7.5 In ATTEMPTING-TO-UPDATE only, a request to register resets the attempt counter

variant attempting timer=T3311
variant updated timer=T3302
use gmm-cells
if attempting
    use gmm-updating
else
    use gprs-registered on A periodic-ra-update-timer=6min
    expect ROUTING-AREA-UPDATE-REQUEST after 6min
end
repeat 3
    release failure
    expect ROUTING-AREA-UPDATE-REQUEST after 15s
end
release failure
user attach
expect ROUTING-AREA-UPDATE-REQUEST within 15s
release failure
check $timer=running
