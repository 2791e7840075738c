case 24.008 4.4.4.9 A failure in the stored area keeps the service, and the updating type

use cs-idle t3212=6min
expect LOCATION-UPDATING-REQUEST after 6min
release failure
check mm=MM-IDLE.NORMAL-SERVICE tmsi=TMSI-1
expect LOCATION-UPDATING-REQUEST after 15s location-updating-type=periodic
release failure
# A call stops T3211 (table 11.1).
use cs-call mobile-identity=TMSI-1
release
silence 5min
