case 24.301 5.5.3.2.6 A lost complete is sent again, or in a new area the update is

use registered
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST
send TRACKING-AREA-UPDATE-ACCEPT guti=GUTI-2
expect TRACKING-AREA-UPDATE-COMPLETE
undelivered
expect TRACKING-AREA-UPDATE-COMPLETE
cells C=suitable
handover C undelivered
expect TRACKING-AREA-UPDATE-REQUEST on C old-guti=GUTI-2
check eps-update-status=not-updated
