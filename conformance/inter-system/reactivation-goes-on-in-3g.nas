case inter-system A connection that the UE asks for again after #39 is still asked for in 3G (TS 24.301 6.4.4.3)

use on-lte
user connect ims
expect PDN-CONNECTIVITY-REQUEST
send ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST ebi=6
expect ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-ACCEPT
send DEACTIVATE-EPS-BEARER-CONTEXT-REQUEST ebi=6 cause=39
expect DEACTIVATE-EPS-BEARER-CONTEXT-ACCEPT
expect PDN-CONNECTIVITY-REQUEST apn=ims
use redirect
expect ROUTING-AREA-UPDATE-REQUEST
use accept-rau
expect ACTIVATE-PDP-CONTEXT-REQUEST apn=ims
