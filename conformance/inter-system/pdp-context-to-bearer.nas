case inter-system PDP contexts become bearers, less those the MME lacks (TS 24.301 6.1.4, 5.5.3.2.4)

use on-3g
user connect second
expect ACTIVATE-PDP-CONTEXT-REQUEST
send ACTIVATE-PDP-CONTEXT-ACCEPT
release
cells U=off A=serving
expect TRACKING-AREA-UPDATE-REQUEST eps-bearer-context-status=5,6
use secure
send TRACKING-AREA-UPDATE-ACCEPT guti=GUTI-1 eps-bearer-context-status=6
expect TRACKING-AREA-UPDATE-COMPLETE
check bearers=6 bearer-6.apn=second bearer-6.address=10.0.0.6,::6
send MODIFY-EPS-BEARER-CONTEXT-REQUEST ebi=6
expect MODIFY-EPS-BEARER-CONTEXT-ACCEPT ebi=6
