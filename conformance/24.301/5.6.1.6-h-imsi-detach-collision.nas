case 24.301 5.6.1.6 An IMSI detach aborts a request for SMS

ue mode=cs-ps
use registered
user open sms
expect SERVICE-REQUEST
send DETACH-REQUEST detach-type=imsi-detach
expect DETACH-ACCEPT
observe refused open sms
expect TRACKING-AREA-UPDATE-REQUEST eps-update-type=combined-ta-la-updating-with-imsi-attach
