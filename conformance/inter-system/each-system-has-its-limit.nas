case inter-system Cause #65 in 3G leaves the limit for LTE as it was (TS 24.301 6.5.1.4.3)

use on-lte
user connect ims
expect PDN-CONNECTIVITY-REQUEST
send PDN-CONNECTIVITY-REJECT cause=65
use redirect
expect ROUTING-AREA-UPDATE-REQUEST
use accept-rau
user connect ims
expect ACTIVATE-PDP-CONTEXT-REQUEST
send ACTIVATE-PDP-CONTEXT-REJECT cause=65
release
cells U=off A=serving
expect TRACKING-AREA-UPDATE-REQUEST
use secure
send TRACKING-AREA-UPDATE-ACCEPT
user connect ims
observe refused connect full
