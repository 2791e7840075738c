case 24.301 5.5.3.2.4 A periodic update gives no TMSI to a UE that is not IMSI attached

use registered t3412=6min
expect TRACKING-AREA-UPDATE-REQUEST after 6min eps-update-type=periodic-updating
send TRACKING-AREA-UPDATE-ACCEPT eps-update-result=combined-ta-la-updated lai=LAI-1 ms-identity=TMSI-2
expect TRACKING-AREA-UPDATE-COMPLETE
check tmsi=none lai=none
