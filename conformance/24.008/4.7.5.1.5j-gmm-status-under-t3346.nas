case 24.008 4.7.5.1.5 j An update that T3346 holds back costs GU1 only outside the stored area

use gmm-cells
use gprs-registered on A periodic-ra-update-timer=6min
user data
expect SERVICE-REQUEST
send SERVICE-REJECT cause=22 t3346=20min
release
silence 7min
check gmm=REGISTERED.NORMAL-SERVICE gprs-update-status=updated
cells A=off B=serving
check gmm=REGISTERED.ATTEMPTING-TO-UPDATE gprs-update-status=not-updated
