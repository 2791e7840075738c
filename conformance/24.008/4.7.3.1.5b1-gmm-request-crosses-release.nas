case 24.008 4.7.3.1.5 b.1 An attach sent on a connection that was being released is sent again at once

use gmm-cells
use gprs-registered-and-connected on A
send DETACH-REQUEST detach-type=re-attach-required
expect DETACH-ACCEPT
expect ATTACH-REQUEST establishment=none
release
expect ATTACH-REQUEST establishment=registration
release
expect ATTACH-REQUEST after 15s
