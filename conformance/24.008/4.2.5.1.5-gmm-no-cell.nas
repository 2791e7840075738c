case 24.008 4.2.5.1.5 A request that waits for the release is refused when the last cell goes

use gmm-cells
use gprs-registered-and-connected on A attach-result.no-follow-on-proceed=1
check T3340=10s
user open sms
cells A=off
observe refused open sms no-cell
check gmm=REGISTERED.NO-CELL-AVAILABLE
