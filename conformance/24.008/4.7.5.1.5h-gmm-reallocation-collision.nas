case 24.008 4.7.5.1.5 h A P-TMSI reallocation is ignored during an update

use gmm-cells
use gmm-updating
integrity ps
send P-TMSI-REALLOCATION-COMMAND allocated-p-tmsi=P-TMSI-2
send ROUTING-AREA-UPDATE-ACCEPT
check p-tmsi=P-TMSI-1 gmm=REGISTERED.NORMAL-SERVICE
