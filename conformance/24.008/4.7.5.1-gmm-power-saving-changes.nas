case 24.008 4.7.5.1 A change of power saving starts an update, which only ATTEMPTING-TO-UPDATE delays

variant updated delay=0s
variant attempting delay=15s
use gmm-cells
use gprs-registered on A periodic-ra-update-timer=6min
user power-saving
silence 1min
if updated
    expect ROUTING-AREA-UPDATE-REQUEST after 5min update-type=periodic-updating
else
    cells A=off B=serving
    expect ROUTING-AREA-UPDATE-REQUEST
end
release failure
check T3311=15s
user power-saving active-time=10s
expect ROUTING-AREA-UPDATE-REQUEST after $delay update-type=ra-updating t3324=10s
