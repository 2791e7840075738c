case 24.008 4.5.1.3.3 Paging during an MM procedure is ignored

use cs-updating
page cs IMSI-1
silence 5s
check mm=LOCATION-UPDATING-INITIATED
