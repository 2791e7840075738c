case 24.301 5.5.3.2.2 F12: the UE updates only in an area that is not in its list

use registered tai-list=TAI-1,TAI-2
cells A=off B=serving
silence
cells B=off C=serving
expect TRACKING-AREA-UPDATE-REQUEST on C header=integrity eps-update-type=ta-updating old-guti=GUTI-1
    old-guti-type=native last-visited-registered-tai=TAI-2 ue-network-capability=present
send TRACKING-AREA-UPDATE-ACCEPT guti=GUTI-3
expect TRACKING-AREA-UPDATE-COMPLETE
check guti=GUTI-3 tai-list=TAI-3 last-tai=TAI-3
