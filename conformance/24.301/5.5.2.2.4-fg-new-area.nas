case 24.301 5.5.2.2.4 In an area outside the list the detach follows an update

variant moved
variant lost
use registered
user detach
expect DETACH-REQUEST
cells B=suitable
if lost
    handover B undelivered
else
    handover B
end
expect TRACKING-AREA-UPDATE-REQUEST on B
send TRACKING-AREA-UPDATE-ACCEPT
expect DETACH-REQUEST
