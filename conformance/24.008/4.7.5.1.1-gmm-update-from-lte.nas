case 24.008 4.7.5.1.1 From LTE, the update carries the mapped identity and keys

cell U utran rai=RAI-1
use gmm-from-lte
cells L=off U=serving
expect ROUTING-AREA-UPDATE-REQUEST update-type=ra-updating p-tmsi-type=mapped p-tmsi=c0010001
    old-rai=001-01:32769:1 cksn=1 pdp-context-status=5 additional-mobile-identity=absent
use gmm-accept-update allocated-p-tmsi=P-TMSI-1
expect ROUTING-AREA-UPDATE-COMPLETE
check ps-keys=mapped T3412=stopped emm=REGISTERED.NO-CELL-AVAILABLE bearers=5
release

# With no ISR, the TIN is now "P-TMSI".
cells L=serving U=off
expect TRACKING-AREA-UPDATE-REQUEST old-guti-type=mapped
