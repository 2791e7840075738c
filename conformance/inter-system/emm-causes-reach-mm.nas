case inter-system What a rejected combined update does to MM (TS 24.301 5.5.3.3.5)

variant 3 cause=3 tmsi=none valid=no
variant 8 cause=8 tmsi=none valid=no
variant 11 cause=11 tmsi=none valid=yes
variant 12 cause=12 tmsi=none valid=yes
variant 13 cause=13 tmsi=TMSI-1 valid=yes
variant 15 cause=15 tmsi=TMSI-1 valid=yes
use on-lte mode=cs-ps
release
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST eps-update-type=combined-ta-la-updating
send TRACKING-AREA-UPDATE-REJECT cause=$cause
release
check cs-update-status=roaming-not-allowed tmsi=$tmsi cs-usim-valid=$valid
