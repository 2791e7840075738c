case 24.301 5.5.3.2.2 An update that follows an undelivered answer asks for no bearers

use registered-and-connected
send GUTI-REALLOCATION-COMMAND guti=GUTI-2
expect GUTI-REALLOCATION-COMPLETE
cells B=suitable
handover B undelivered
expect TRACKING-AREA-UPDATE-REQUEST eps-update-type.active-flag=0
