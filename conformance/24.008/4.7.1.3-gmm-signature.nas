case 24.008 4.7.1.3 A P-TMSI signature is used once

use gmm-cells
use gmm-updating p-tmsi-signature=SIGNATURE-1
last ROUTING-AREA-UPDATE-REQUEST old-p-tmsi-signature=SIGNATURE-1
use gmm-accept-update
release
cells A=serving B=off
expect ROUTING-AREA-UPDATE-REQUEST old-p-tmsi-signature=absent
use gmm-accept-update p-tmsi-signature=SIGNATURE-2
user detach
expect DETACH-REQUEST p-tmsi-signature=SIGNATURE-2
send DETACH-ACCEPT
user attach
expect ATTACH-REQUEST mobile-identity=P-TMSI-1 old-p-tmsi-signature=absent
