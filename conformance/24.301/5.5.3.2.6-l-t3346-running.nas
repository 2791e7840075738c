case 24.301 5.5.3.2.6 The update waits for T3346, unless the UE is paged

variant expiry
variant paged
use registered
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST
1 send TRACKING-AREA-UPDATE-REJECT cause=22 t3346=20min
release
cells B=off C=serving
silence 5min
if paged
    page
    expect TRACKING-AREA-UPDATE-REQUEST
    check T3346=stopped
else
    expect TRACKING-AREA-UPDATE-REQUEST after 20min from 1
end
