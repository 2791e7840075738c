case 24.301 5.5.3.2.4 The UE drops the bearers that the accept does not list

use registered-and-connected
user connect ims
expect PDN-CONNECTIVITY-REQUEST
send ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST
expect ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-ACCEPT
release failure
expect TRACKING-AREA-UPDATE-REQUEST eps-bearer-context-status=5,6
send TRACKING-AREA-UPDATE-ACCEPT eps-bearer-context-status=5
check bearers=5
