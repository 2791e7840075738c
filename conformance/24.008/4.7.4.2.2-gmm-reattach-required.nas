case 24.008 4.7.4.2.2 "Re-attach required" ends the contexts, and its cause is ignored

vary rat in utran geran
use gmm-cells rat=$rat
use gprs-registered on A p-tmsi-signature=SIGNATURE-1
use gmm-activate
send DETACH-REQUEST detach-type=re-attach-required cause=7
expect DETACH-ACCEPT
check bearers=none
expect ATTACH-REQUEST mobile-identity=P-TMSI-1 old-p-tmsi-signature=SIGNATURE-1
