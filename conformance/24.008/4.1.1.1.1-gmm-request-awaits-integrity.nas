case 24.008 4.1.1.1.1 A connection with no integrity carries no session message

use gmm-cells
use gprs-registered on A periodic-ra-update-timer=6min
expect ROUTING-AREA-UPDATE-REQUEST after 6min update-type=periodic-updating
user connect internet
send ROUTING-AREA-UPDATE-ACCEPT periodic-ra-update-timer=6min
expect SERVICE-REQUEST service-type=signalling establishment=none
integrity ps
expect ACTIVATE-PDP-CONTEXT-REQUEST
