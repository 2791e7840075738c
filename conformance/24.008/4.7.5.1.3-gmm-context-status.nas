case 24.008 4.7.5.1.3 The accept's PDP context status ends the contexts it leaves out

use gmm-cells
use gprs-registered on A
use gmm-activate
release
cells A=off B=serving
expect ROUTING-AREA-UPDATE-REQUEST pdp-context-status=5 p-tmsi=P-TMSI-1 p-tmsi-type=native
use gmm-accept-update pdp-context-status=none
check bearers=none rai=RAI-4
silence
