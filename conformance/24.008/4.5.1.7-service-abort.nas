case 24.008 4.5.1.7 Hanging up before the answer sends CM SERVICE ABORT

use cs-idle
user call
expect CM-SERVICE-REQUEST
user hang-up
expect CM-SERVICE-ABORT
check mm=WAIT-FOR-NETWORK-COMMAND T3230=stopped T3240=10s
