case 24.008 4.7.5.1.5 b In its own area the MS stays updated, until the fifth failure

use gmm-cells
use gprs-registered on A periodic-ra-update-timer=6min equivalent-plmns=001-02
expect ROUTING-AREA-UPDATE-REQUEST after 6min
repeat 4
    release failure
    check gmm=REGISTERED.NORMAL-SERVICE gprs-update-status=updated
    expect ROUTING-AREA-UPDATE-REQUEST after 15s update-type=periodic-updating
end
release failure
check gmm=REGISTERED.ATTEMPTING-TO-UPDATE gprs-update-status=not-updated equivalent-plmns=none
expect ROUTING-AREA-UPDATE-REQUEST after 12min update-type=ra-updating
