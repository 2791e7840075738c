case 24.008 4.5.1.1 Cause #4 brings a location update, or in mode I a combined one

vary nmo in 1 2
ue mode=cs-ps
cell A utran rai=RAI-1 nmo=$nmo
use gprs-registered on A
user call
expect CM-SERVICE-REQUEST
send CM-SERVICE-REJECT cause=4
observe refused open call
check cs-update-status=not-updated tmsi=none
silence 5s
release
if $nmo=1
    expect ROUTING-AREA-UPDATE-REQUEST update-type=combined-ra-la-updating-with-imsi-attach
else
    expect LOCATION-UPDATING-REQUEST location-updating-type=normal mobile-identity=IMSI-1
end
