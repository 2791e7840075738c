case 24.301 5.1.2 Nothing is transported while an update is under way

ue mode=cs-ps
use registered-and-connected
user open sms
cells B=suitable
handover B
expect TRACKING-AREA-UPDATE-REQUEST
user send hex=0904
observe refused send busy
if built positioning
    user send-generic hex=4008
    observe refused send busy
end
send TRACKING-AREA-UPDATE-ACCEPT
user send hex=0904
expect UPLINK-NAS-TRANSPORT
