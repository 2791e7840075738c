case inter-system With no PDP context the UE attaches to LTE, and does not update (TS 24.301 5.1.4)

use three-systems
use gprs-registered on U
check emm=EMM-REGISTERED.NO-CELL-AVAILABLE
cells U=off A=serving
expect EMM:ATTACH-REQUEST old-guti-type=mapped
check gmm=GMM-DEREGISTERED
use accept-attach
check gmm=GMM-REGISTERED.NO-CELL-AVAILABLE bearers=5
