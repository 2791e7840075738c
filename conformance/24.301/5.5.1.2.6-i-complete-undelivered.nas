case 24.301 5.5.1.2.6 A lost ATTACH COMPLETE is sent again, or in a new area the attach is

use attaching
use accept-attach
undelivered
expect ATTACH-COMPLETE containing ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-ACCEPT
cells B=suitable
handover B undelivered
expect ATTACH-REQUEST on B eps-mobile-identity=GUTI-1
