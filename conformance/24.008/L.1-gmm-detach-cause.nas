case 24.008 L.1 A detach has its own establishment cause, even with low priority

use gmm-cells
usim low-priority=yes
use gprs-registered on A
user detach
expect DETACH-REQUEST establishment=detach
