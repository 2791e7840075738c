case 24.008 4.2.4.2 A deregistered MS refuses a short message, and says why

use gmm-cells
ue auto-attach=no
usim forbidden-plmns=002-01
power on
cells D=serving
user open sms
observe refused open sms limited-service
cells D=off A=serving
user open sms
observe refused open sms detached
usim remove
user open sms
observe refused open sms no-usim
usim insert
user attach
expect ATTACH-REQUEST
release failure
user open sms
observe refused open sms not-registered
expect ATTACH-REQUEST after 15s
use gprs-secure
send ATTACH-REJECT cause=7
release
user open sms
observe refused open sms usim-invalid
