case 24.008 4.5.1.1 Cause #25 from a cell that is not a CSG cell is discarded

use cs-idle
use cs-call
user open sms
expect CM-SERVICE-REQUEST
send CM-SERVICE-REJECT cause=25
observe notice discarded unexpected
check mm=WAIT-FOR-ADDITIONAL-OUTGOING-MM-CONNECTION T3230=15s
