case 24.301 5.5.2.2.4 In an area outside the list the detach follows an update

variant moved
variant lost
vary mode in ps cs-ps
ue mode=$mode
use registered
user detach
use detach-request mode=$mode
cells B=suitable
if lost
    handover B undelivered
else
    handover B
end
use update-request on B mode=$mode
send TRACKING-AREA-UPDATE-ACCEPT guti=GUTI-2
expect TRACKING-AREA-UPDATE-COMPLETE header=ciphered
use detach-request on B mode=$mode id=GUTI-2 header=ciphered
send DETACH-ACCEPT
release
silence 1h
check emm=DEREGISTERED
