case 24.008 4.5.1.1 Most causes refuse only the new connection; see also 4.5.1.2 c

vary cause in 17 22 32 33 34 95 96 97 99 100 111
use cs-idle
use cs-call
user open sms
expect CM-SERVICE-REQUEST establishment=none
send CM-SERVICE-REJECT cause=$cause
observe refused open sms
check mm=MM-CONNECTION-ACTIVE timers=none
check cs-status=home cs-cause=none
