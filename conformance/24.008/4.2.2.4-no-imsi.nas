case 24.008 4.2.2.4 In NO IMSI a call is refused, with the reason

variant removed reason=no-usim
variant invalid reason=usim-invalid
use cs-updating
if removed
    usim remove
else
    integrity cs
    send LOCATION-UPDATING-REJECT cause=3
    release
end
check mm=MM-IDLE.NO-IMSI
user call
observe refused open call $reason
