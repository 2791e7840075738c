case 24.008 4.1.1.1.1 A call that returns from 2G has no integrity protection until it is started again

use cs-idle
cell G geran lai=LAI-1 suitable
use cs-call
handover G
handover A
send TMSI-REALLOCATION-COMMAND mobile-identity=TMSI-2
observe notice discarded unprotected
integrity cs
send TMSI-REALLOCATION-COMMAND mobile-identity=TMSI-2
expect TMSI-REALLOCATION-COMPLETE
