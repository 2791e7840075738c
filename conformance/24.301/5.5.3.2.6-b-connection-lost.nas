case 24.301 5.5.3.2.6 A failed update leaves normal service only outside the TAI list

use registered t3412=6min
expect TRACKING-AREA-UPDATE-REQUEST after 6min
release
check emm=REGISTERED.NORMAL-SERVICE eps-update-status=updated
expect TRACKING-AREA-UPDATE-REQUEST after 10s eps-update-type=periodic-updating
send TRACKING-AREA-UPDATE-ACCEPT
release
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST
release failure
check emm=REGISTERED.ATTEMPTING-TO-UPDATE eps-update-status=not-updated
expect TRACKING-AREA-UPDATE-REQUEST after 10s
