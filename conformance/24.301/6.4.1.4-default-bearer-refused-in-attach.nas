case 24.301 6.4.1.4 A default bearer that the UE cannot accept ends the attach with a detach

use attaching on A
use secure
send ATTACH-ACCEPT containing ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST ebi=3
expect DETACH-REQUEST
check bearers=none
