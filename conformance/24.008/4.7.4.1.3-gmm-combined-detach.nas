case 24.008 4.7.4.1.3 In mode I, GMM detaches for MM too

use gmm-cells nmo=1
use gprs-registered on A ms-identity=TMSI-1
user detach
expect DETACH-REQUEST detach-type=combined-detach
check mm=IMSI-DETACH-PENDING

# Case h of 4.7.4.1.4.
page cs
send DETACH-ACCEPT
release
check gmm=DEREGISTERED
silence
