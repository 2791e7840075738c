case 24.008 4.2.5.1.4 A call cuts T3311 short only in ATTEMPTING-TO-UPDATE, and only in mode I

variant attempting nmo=1
variant still-updated nmo=1
variant mode-2 nmo=2
use gmm-cells nmo=$nmo
ue mode=cs-ps
use gprs-registered on A periodic-ra-update-timer=6min
if still-updated
    wait 6min
else
    cells A=off B=serving
end
expect ROUTING-AREA-UPDATE-REQUEST
release failure
user call
if attempting
    expect ROUTING-AREA-UPDATE-REQUEST update-type=combined-ra-la-updating,follow-on-request
    use gmm-accept-update
    expect CM-SERVICE-REQUEST
else
    expect CM-SERVICE-REQUEST
    check T3311=15s
end
