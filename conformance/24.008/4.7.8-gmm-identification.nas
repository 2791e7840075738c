case 24.008 4.7.8 Each identity is given, or "no identity"

use gmm-cells
use gprs-attaching on A
send GMM:IDENTITY-REQUEST identity-type=imsi
observe notice imsi-requested
expect GMM:IDENTITY-RESPONSE mobile-identity=IMSI-1
send GMM:IDENTITY-REQUEST identity-type=imeisv
expect GMM:IDENTITY-RESPONSE mobile-identity=IMEISV-1
send GMM:IDENTITY-REQUEST identity-type=tmsi
expect GMM:IDENTITY-RESPONSE mobile-identity=none
use gprs-accept-attach
send GMM:IDENTITY-REQUEST identity-type=tmsi
expect GMM:IDENTITY-RESPONSE mobile-identity=P-TMSI-1
