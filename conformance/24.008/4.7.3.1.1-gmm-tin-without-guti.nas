case 24.008 4.7.3.1.1 With a TIN of "GUTI" and no GUTI, the attach uses the IMSI

cell U utran rai=RAI-1
use gmm-from-lte
use switch-off
cells L=off
usim guti=none p-tmsi=P-TMSI-2 signature=SIGNATURE-2 rai=RAI-1
use gprs-attaching on U mobile-identity=IMSI-1 old-p-tmsi-signature=absent
