case 24.008 6.1.3.5a.3 A notification goes to the user

cell A utran rai=RAI-1
use pdp-context on A
send NOTIFICATION notification-indicator=1
observe bearer-notification 5
silence
