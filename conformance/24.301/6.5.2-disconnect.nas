case 24.301 6.5.2 The UE disconnects from any PDN but its last

use two-pdns
use dedicated-bearer linked=6
user disconnect ims
expect PDN-DISCONNECT-REQUEST ebi=0 linked-ebi=6
check T3492=6s
send DEACTIVATE-EPS-BEARER-CONTEXT-REQUEST ebi=6
expect DEACTIVATE-EPS-BEARER-CONTEXT-ACCEPT ebi=6
check bearers=5 T3492=stopped
user disconnect internet
observe refused disconnect last-connection
silence
