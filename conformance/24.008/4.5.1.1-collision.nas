case 24.008 4.5.1.1 The network's transaction opens a connection while a request waits

use cs-idle
use cs-call
user open sms
expect CM-SERVICE-REQUEST
check mm=WAIT-FOR-ADDITIONAL-OUTGOING-MM-CONNECTION
user hang-up
check mm=WAIT-FOR-OUTGOING-MM-CONNECTION
send raw 0305
observe opened call
check mm=WAIT-FOR-ADDITIONAL-OUTGOING-MM-CONNECTION T3230=15s
send CM-SERVICE-ACCEPT
observe opened sms
