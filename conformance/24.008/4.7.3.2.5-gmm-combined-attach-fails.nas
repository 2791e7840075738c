case 24.008 4.7.3.2.5 MM waits through four failures, and updates after the fifth

use gmm-cells nmo=1
usim tmsi=TMSI-2 lai=LAI-3 cs-update-status=updated
use gprs-attaching on A tmsi-status=absent
repeat 4
    release failure
    check mm=LOCATION-UPDATING-PENDING tmsi=none cs-update-status=not-updated
    expect ATTACH-REQUEST after 15s tmsi-status=no-valid-tmsi
end
release failure
expect LOCATION-UPDATING-REQUEST mobile-identity=IMSI-1
