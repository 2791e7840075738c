case 24.301 5.5.3.2.6 A lost request is sent again at once, by a UE that is not updated

use registered t3412=6min
expect TRACKING-AREA-UPDATE-REQUEST after 6min
undelivered
expect TRACKING-AREA-UPDATE-REQUEST
check eps-update-status=not-updated
