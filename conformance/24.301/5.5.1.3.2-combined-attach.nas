case 24.301 5.5.1.3.2 A combined attach gives the LAI and the TMSI's status, or its NRI

ue mode=cs-ps
use attaching eps-attach-type=combined-eps-imsi-attach tmsi-status=no-valid-tmsi
use accept-attach
check tmsi=TMSI-1 lai=LAI-1 cs-update-status=updated cs-status=home
use switch-off
power on
expect ATTACH-REQUEST old-location-area-identification=LAI-1 tmsi-status=absent
    tmsi-based-nri-container=present mobile-station-classmark-2=present
send ATTACH-ACCEPT ms-identity=IMSI-1
expect ATTACH-COMPLETE
check tmsi=none
