case 24.008 4.1.1.1.1 In Iu mode, GMM drops what needs integrity until it starts

use gmm-cells
use gprs-registered on A
user data
expect SERVICE-REQUEST

send raw 080502
send P-TMSI-REALLOCATION-COMMAND allocated-p-tmsi=P-TMSI-2
send raw 08214680
send SERVICE-ACCEPT
send SERVICE-REJECT cause=25
observe notice discarded unprotected
check gmm=SERVICE-REQUEST-INITIATED p-tmsi=P-TMSI-1 T3317=15s

# Unlike EMM, it answers for the IMEI too.
send GMM:IDENTITY-REQUEST identity-type=imei
expect GMM:IDENTITY-RESPONSE mobile-identity.type=imei
