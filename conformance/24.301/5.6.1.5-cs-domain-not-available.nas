case 24.301 5.6.1.5 After #18 there is no CS fallback until a combined update

cell U utran rai=RAI-1
ue mode=cs-ps
use registered
user call
expect EXTENDED-SERVICE-REQUEST
send SERVICE-REJECT cause=18
observe refused open call
release
user call
observe refused open call
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST eps-update-type=combined-ta-la-updating-with-imsi-attach
send TRACKING-AREA-UPDATE-ACCEPT
release
user call
expect EXTENDED-SERVICE-REQUEST
