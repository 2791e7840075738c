case 24.008 4.7.4.1.4 d During a detach, the MS authenticates and identifies, and no more

use gmm-cells
use gprs-registered-and-connected on A
user detach
expect DETACH-REQUEST
send P-TMSI-REALLOCATION-COMMAND
send raw 08214680
observe no payload
send GMM:IDENTITY-REQUEST
expect GMM:IDENTITY-RESPONSE
use gprs-secure
check gmm=DEREGISTERED-INITIATED p-tmsi=P-TMSI-1
