case 24.008 4.7.5.1.5 a A barred update waits, but not one that answers paging

use gmm-cells
use gprs-registered on A periodic-ra-update-timer=6min
cell A barred=0..9
silence 10min
check gmm=REGISTERED.UPDATE-NEEDED
page
expect ROUTING-AREA-UPDATE-REQUEST update-type=periodic-updating,follow-on-request
