case 24.008 4.7.4.2.2 With no cause, the MS forgets its identity and waits for T3302

use gmm-cells nmo=1
cell A t3212=30min
use gprs-registered-and-connected on A ms-identity=TMSI-1
send DETACH-REQUEST detach-type=re-attach-not-required
expect DETACH-ACCEPT
release
check gmm=DEREGISTERED.ATTEMPTING-TO-ATTACH gprs-update-status=not-updated p-tmsi=none
    mm=MM-IDLE.NORMAL-SERVICE T3212=30min
expect ATTACH-REQUEST after 12min attach-type=combined-attach mobile-identity=IMSI-1
