case 24.301 5.6.1.1 In LTE a call with no USIM is refused for that

ue mode=cs-ps rats=eutran,utran
use registered on A
usim remove
expect DETACH-REQUEST
release
user call
observe refused open call no-usim
