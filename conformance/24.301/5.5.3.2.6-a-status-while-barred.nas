case 24.301 5.5.3.2.6 Barred in an area where it is not registered, the UE reports no service

use registered
cell B barred=0..9
cells A=off B=serving
check emm=REGISTERED.UPDATE-NEEDED eps-status=searching eps-reason=barred
cells B=off A=serving
check eps-status=home
