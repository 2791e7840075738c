case 24.301 5.6.1.6 With no 2G or 3G cell the call is refused, and the UE updates

cell U utran rai=RAI-1
ue mode=cs-ps
use registered
user call
expect EXTENDED-SERVICE-REQUEST
release
observe refused open call within 10s
expect TRACKING-AREA-UPDATE-REQUEST on A
