case 24.008 4.7.3.1.1 After LTE, the attach uses the identity mapped from the GUTI

cell U utran rai=RAI-1
use gmm-from-lte
use switch-off
cells L=off
use gprs-attaching on U p-tmsi-type=mapped mobile-identity=tmsi:c0010001 old-rai=001-01:32769:1
    old-p-tmsi-signature=present cksn=1 ue-network-capability=present
