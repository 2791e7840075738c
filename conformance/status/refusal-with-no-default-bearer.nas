case 24.301 5.5.1.2.6 j What waits for an attach that gives no bearer is not refused as detached

use attaching on A
user connect ims
use secure
send ATTACH-ACCEPT containing ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST ebi=3
observe refused connect not-registered
expect DETACH-REQUEST
