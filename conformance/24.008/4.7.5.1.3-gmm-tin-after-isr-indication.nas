case 24.008 4.7.5.1.3 "ISR activated" keeps ISR, but does not start it for an MS whose TIN is "P-TMSI"

variant rat-related result=ra-updated-and-isr-activated
variant p-tmsi result=ra-updated
use gmm-cells
use gmm-from-lte
cells L=off A=serving
expect ROUTING-AREA-UPDATE-REQUEST
use gmm-accept-update update-result=$result allocated-p-tmsi=P-TMSI-1
expect ROUTING-AREA-UPDATE-COMPLETE
release
cells A=off B=serving
expect ROUTING-AREA-UPDATE-REQUEST
use gmm-accept-update update-result=ra-updated-and-isr-activated
release
cells B=off L=serving
if rat-related
    silence
else
    expect TRACKING-AREA-UPDATE-REQUEST old-guti-type=mapped
end
