case 24.301 5.5.1.2.4 An ATTACH ACCEPT that comes again is answered again

use attaching
use accept-attach
send ATTACH-ACCEPT
expect ATTACH-COMPLETE containing ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-ACCEPT ebi=5
check bearers=5
