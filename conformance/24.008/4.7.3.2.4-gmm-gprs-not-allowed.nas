case 24.008 4.7.3.2.4 After #7 or #14 in a combined attach, MM attaches by itself

vary cause in 7 14
use gmm-cells nmo=1
use gprs-attaching on D
use gprs-secure
send ATTACH-REJECT cause=$cause
expect LOCATION-UPDATING-REQUEST
use cs-accept-update
release
check mm=MM-IDLE.NORMAL-SERVICE
power off
expect IMSI-DETACH-INDICATION
