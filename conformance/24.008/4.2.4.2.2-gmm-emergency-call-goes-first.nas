case 24.008 4.2.4.2.2 An emergency call does not wait for a combined attach (4.5.1.5)

use gmm-cells nmo=1
use gprs-attaching on A
release failure
user open emergency-call
expect CM-SERVICE-REQUEST establishment=emergency-call
check T3311=15s
