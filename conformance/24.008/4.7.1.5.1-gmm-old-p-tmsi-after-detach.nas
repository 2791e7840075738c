case 24.008 4.7.1.5.1 The old P-TMSI does not outlast the GMM context

use gmm-cells rat=geran
use gprs-registered on A
send P-TMSI-REALLOCATION-COMMAND allocated-p-tmsi=P-TMSI-2 rai=RAI-1
expect P-TMSI-REALLOCATION-COMPLETE
send DETACH-REQUEST detach-type=re-attach-required
expect DETACH-ACCEPT
expect ATTACH-REQUEST mobile-identity=P-TMSI-2
send ATTACH-ACCEPT allocated-p-tmsi=absent
wait 1min
page P-TMSI-1
observe no llc-frame
page P-TMSI-2
observe llc-frame
