case 24.008 4.7.3.1.1 "AttachWithIMSI" turns an update in a new PLMN into an attach

use gmm-cells
usim attach-with-imsi=yes
use gmm-updating p-tmsi-signature=SIGNATURE-1
use gmm-accept-update p-tmsi-signature=SIGNATURE-2
release
cells B=off D=serving
expect ATTACH-REQUEST on D within 1min mobile-identity=IMSI-1 old-p-tmsi-signature=absent
