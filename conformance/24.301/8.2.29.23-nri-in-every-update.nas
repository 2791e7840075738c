case 24.301 8.2.29.23 A UE with a valid TMSI gives its NRI in an update that is not combined too

ue mode=cs-ps
use registered t3412=6min ms-identity=tmsi:00ffc000
expect TRACKING-AREA-UPDATE-REQUEST after 6min eps-update-type=periodic-updating
    tmsi-based-nri-container=1023 tmsi-status=absent old-location-area-identification=absent
