case 24.301 5.5.3.2.6 The update waits for access, but not if the UE is paged

variant lifted
variant paged
use registered
cell B barred=0..9
cells A=off B=serving
silence 5min
check emm=REGISTERED.UPDATE-NEEDED
if paged
    page
else
    cell B barred=none
end
expect TRACKING-AREA-UPDATE-REQUEST on B
