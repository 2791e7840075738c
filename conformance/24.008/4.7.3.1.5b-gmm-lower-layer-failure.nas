case 24.008 4.7.3.1.5 b Five failures T3311 apart, then T3302 and the IMSI

use gmm-cells
usim p-tmsi=P-TMSI-2 rai=RAI-1 gprs-update-status=updated
use gprs-attaching on A
repeat 4
    release failure
    check gmm=DEREGISTERED.ATTEMPTING-TO-ATTACH
    expect ATTACH-REQUEST after 15s mobile-identity=P-TMSI-2
end
release failure
check p-tmsi=none gprs-update-status=not-updated
expect ATTACH-REQUEST after 12min mobile-identity=IMSI-1

# T3302 has reset the counter.
release failure
expect ATTACH-REQUEST after 15s
