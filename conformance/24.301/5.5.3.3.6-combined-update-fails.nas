case 24.301 5.5.3.3.6 After a failed combined update the UE is not updated for non-EPS services

ue mode=cs-ps
use registered
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST eps-update-type=combined-ta-la-updating
repeat 4
    expect TRACKING-AREA-UPDATE-REQUEST after 25s eps-update-type=combined-ta-la-updating
    check cs-update-status=not-updated tmsi=TMSI-1
end
wait 15s
check tmsi=none lai=none
