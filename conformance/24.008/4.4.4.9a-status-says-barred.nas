case 24.008 4.4.4.9 a While barring holds back the update in a new area, the status says so

use cs-idle
cell B barred-cs=0..9
cells A=off B=serving
check mm=MM-IDLE.LOCATION-UPDATE-NEEDED cs-update-status=updated cs-status=searching cs-reason=barred
cells B=off A=serving
check cs-status=home
