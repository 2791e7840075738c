case 24.301 5.5.3.2.6 Only a detach from EPS aborts an update

use registered
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST
send DETACH-REQUEST detach-type=imsi-detach
send DETACH-REQUEST detach-type=re-attach-not-required cause=2
check emm=TRACKING-AREA-UPDATING-INITIATED
send DETACH-REQUEST detach-type=re-attach-required
expect DETACH-ACCEPT
check emm=DEREGISTERED T3430=stopped
