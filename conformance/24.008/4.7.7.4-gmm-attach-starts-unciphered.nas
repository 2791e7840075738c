case 24.008 4.7.7.4 The algorithm ends with the GMM context

use gmm-cells rat=geran
use gprs-registered on A
use gprs-secure ciphering-algorithm=gea3
send DETACH-REQUEST detach-type=re-attach-required
expect DETACH-ACCEPT
expect ATTACH-REQUEST
observe gprs-ciphering not-used
