case 24.301 5.5.3.3.2 A combined update gives the old LAI, and confirms a new TMSI

ue mode=cs-ps
use registered
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST eps-update-type=combined-ta-la-updating old-location-area-identification=LAI-1
    tmsi-status=absent
send TRACKING-AREA-UPDATE-ACCEPT location-area-identification=001-01:2 ms-identity=TMSI-2
expect TRACKING-AREA-UPDATE-COMPLETE
check tmsi=TMSI-2 lai=001-01:2
