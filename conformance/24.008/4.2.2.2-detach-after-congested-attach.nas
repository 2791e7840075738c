case 24.008 4.2.2.2 Under T3246 in the stored area the MS detaches, though its IMSI attach was refused

use cs-idle
power off
expect IMSI-DETACH-INDICATION
power on
expect LOCATION-UPDATING-REQUEST location-updating-type=imsi-attach
send LOCATION-UPDATING-REJECT cause=22 t3246=10min
release
check mm=MM-IDLE.ATTEMPTING-TO-UPDATE
power off
expect IMSI-DETACH-INDICATION
