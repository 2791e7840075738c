case 24.008 4.7.6 Each new P-TMSI is stored and confirmed, and the signature is kept

use gmm-cells
use gprs-registered-and-connected on A p-tmsi-signature=SIGNATURE-1
for n in 2..3
    send P-TMSI-REALLOCATION-COMMAND allocated-p-tmsi=P-TMSI-$n
    expect P-TMSI-REALLOCATION-COMPLETE
end
check p-tmsi=P-TMSI-3 signature=SIGNATURE-1
release
page P-TMSI-2
silence
page P-TMSI-3
expect SERVICE-REQUEST p-tmsi=P-TMSI-3
