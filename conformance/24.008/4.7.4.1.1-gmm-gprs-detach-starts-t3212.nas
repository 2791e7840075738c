case 24.008 4.7.4.1.1 After a detach from GPRS only in mode I, MM updates periodically

use gmm-cells nmo=1
cell A t3212=6min
use gprs-registered on A ms-identity=TMSI-1
user detach ps
expect DETACH-REQUEST detach-type=gprs-detach
send DETACH-ACCEPT
release
expect LOCATION-UPDATING-REQUEST after 6min location-updating-type=periodic
