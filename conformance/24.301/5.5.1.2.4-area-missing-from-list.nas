case 24.301 5.5.1.2.4 An accept whose TAI list lacks the current area starts no endless updates

use attaching
use accept-attach tai-list=TAI-2
release
silence
check emm=REGISTERED.NORMAL-SERVICE
