case 24.008 4.5.1.2 b T3230 refuses the request, and leaves other connections

use cs-idle
user call
expect CM-SERVICE-REQUEST
observe refused open call no-answer after 15s
observe release cs after 10s
use cs-call
user open sms
expect CM-SERVICE-REQUEST
observe refused open sms no-answer after 15s
silence 1min
check mm=MM-CONNECTION-ACTIVE
