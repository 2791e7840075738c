case 24.008 4.7.13.5 c In PMM-CONNECTED mode, T3317 only aborts the procedure

use gmm-cells
use gprs-registered-and-connected on A
repeat 5
    user data
    expect SERVICE-REQUEST establishment=none
    observe refused data-pending after 15s
end
check gmm=REGISTERED.NORMAL-SERVICE ps-connected=yes T3325=stopped
