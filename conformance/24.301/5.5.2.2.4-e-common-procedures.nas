case 24.301 5.5.2.2.4 During a detach the UE takes no GUTI, but proves who it is

use registered
user detach
expect DETACH-REQUEST
send GUTI-REALLOCATION-COMMAND guti=GUTI-2
send raw 07614680
observe no payload
send IDENTITY-REQUEST
expect IDENTITY-RESPONSE
use secure
check emm=DEREGISTERED-INITIATED guti=GUTI-1
