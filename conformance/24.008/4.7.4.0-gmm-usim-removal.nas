case 24.008 4.7.4.0 Removing the USIM is a detach with "switch off"

use gmm-cells
use gprs-registered on A
usim remove
expect DETACH-REQUEST establishment=detach detach-type=gprs-detach,power-off p-tmsi=P-TMSI-1
check gmm=DEREGISTERED.NO-IMSI T3321=stopped
