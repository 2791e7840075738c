case 24.301 5.4.1.5 A lost GUTI REALLOCATION COMPLETE in a new area gives way to an update

use registered-and-connected
send GUTI-REALLOCATION-COMMAND guti=GUTI-2
expect GUTI-REALLOCATION-COMPLETE
cells B=suitable
handover B undelivered
expect TRACKING-AREA-UPDATE-REQUEST on B old-guti=GUTI-2
