case 24.008 4.7.3.1.1 The IMSI and no key at first, then the P-TMSI and its key

vary rat in utran geran
use gmm-cells rat=$rat
use gprs-attaching on A attach-type=gprs-attach mobile-identity=IMSI-1 cksn=none
    old-rai.lac=0xfffe p-tmsi-type=absent tmsi-status=absent device-properties=absent
use gprs-accept-attach
check gmm=REGISTERED.NORMAL-SERVICE gprs-update-status=updated rai=RAI-1 usim.p-tmsi=P-TMSI-1
use switch-off
use gprs-attaching on A mobile-identity=P-TMSI-1 cksn=1 old-rai=RAI-1 p-tmsi-type=native
