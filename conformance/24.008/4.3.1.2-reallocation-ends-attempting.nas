case 24.008 4.3.1.2 b A reallocation takes the MS from ATTEMPTING TO UPDATE to NORMAL SERVICE

use cs-updating
release failure
page cs IMSI-1
expect PAGING-RESPONSE
use cs-secure
send TMSI-REALLOCATION-COMMAND lai=LAI-3 mobile-identity=TMSI-2
expect TMSI-REALLOCATION-COMPLETE
release
check mm=MM-IDLE.NORMAL-SERVICE
silence
