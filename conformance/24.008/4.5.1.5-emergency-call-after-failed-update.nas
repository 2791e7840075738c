case 24.008 4.5.1.5 An emergency call needs no update, but a request beside it does (4.5.1.1)

use cs-updating
user open emergency-call
release failure
expect CM-SERVICE-REQUEST cm-service-type=emergency-call mobile-identity=IMSI-1
send CM-SERVICE-ACCEPT
user open sms
observe refused open sms not-updated
silence 5s
