case 24.008 4.7.2.2 With no integrity, the unit of 320 hours is one hour

use gmm-cells rat=geran
use gprs-registered on A periodic-ra-update-timer=6min
expect ROUTING-AREA-UPDATE-REQUEST after 404s
send raw 0809002100f1100001013901c1
expect ROUTING-AREA-UPDATE-REQUEST after 3644s update-type=periodic-updating
