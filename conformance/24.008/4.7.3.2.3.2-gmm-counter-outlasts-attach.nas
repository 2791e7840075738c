case 24.008 4.7.3.2.3.2 An attach accepted with #16 adds to the updating attempt counter

use gmm-cells nmo=1
use gprs-registered-and-connected on A attach-result=gprs-only cause=16
repeat 3
    expect ROUTING-AREA-UPDATE-REQUEST after 15s
    send ROUTING-AREA-UPDATE-ACCEPT update-result=ra-updated cause=16
end
send DETACH-REQUEST detach-type=re-attach-required
expect DETACH-ACCEPT
expect ATTACH-REQUEST attach-type=combined-attach
send ATTACH-ACCEPT attach-result=gprs-only cause=16
expect ATTACH-COMPLETE
check T3302=12min T3311=stopped
expect LOCATION-UPDATING-REQUEST
