case 24.008 4.1.1.1.1 Only a periodic update that changes nothing needs no integrity

use gmm-cells
use gprs-registered on A periodic-ra-update-timer=6min
expect ROUTING-AREA-UPDATE-REQUEST after 6min update-type=periodic-updating

send raw 0809002100f1100001011805f4c0000002
send ROUTING-AREA-UPDATE-ACCEPT rai=RAI-4
send ROUTING-AREA-UPDATE-ACCEPT ms-identity=TMSI-2
send ROUTING-AREA-UPDATE-ACCEPT t3312-extended-value=10h
send ROUTING-AREA-UPDATE-ACCEPT network-feature-support=0x1
send ROUTING-AREA-UPDATE-ACCEPT extended-drx-parameters=0x05
check gmm=ROUTING-AREA-UPDATING-INITIATED p-tmsi=P-TMSI-1

send ROUTING-AREA-UPDATE-ACCEPT periodic-ra-update-timer=2min
release
check gmm=REGISTERED.NORMAL-SERVICE T3312=2min
