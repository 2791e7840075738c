case 24.008 4.1.1.2.1 Barring starts no location update, nor does the expiry of any other timer

use gmm-cells rat=geran nmo=1
use gprs-registered on A periodic-ra-update-timer=6min ms-identity=TMSI-1
expect ROUTING-AREA-UPDATE-REQUEST within 7min update-type=periodic-updating
use gmm-accept-update
cell A barred-ps=0..9
check T3314=running
silence 5min
