case 24.301 5.5.3.2.2 After a handover to a new area the update uses the connection

use registered-and-connected
cells B=suitable
handover B
expect TRACKING-AREA-UPDATE-REQUEST on B establishment=none
send TRACKING-AREA-UPDATE-ACCEPT
check T3440=stopped
