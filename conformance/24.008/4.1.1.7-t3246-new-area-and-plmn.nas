case 24.008 4.1.1.7 Under T3246 a new area sets U2, and a new PLMN stops the timer

use cs-idle
use cs-call
user open sms
expect CM-SERVICE-REQUEST
send CM-SERVICE-REJECT cause=22 t3246=10min
release
check cs-update-status=updated
cells A=off B=serving
check cs-update-status=not-updated mm=MM-IDLE.ATTEMPTING-TO-UPDATE
silence 1min
cells B=off V=serving
expect LOCATION-UPDATING-REQUEST on V
check T3246=stopped
