case 24.008 4.7.1.7a With ISR, the MS returns to its routing area in silence

cell U utran rai=RAI-1
use gmm-from-lte
cells L=off U=serving
expect ROUTING-AREA-UPDATE-REQUEST p-tmsi-type=mapped
use gmm-accept-update update-result=ra-updated-and-isr-activated allocated-p-tmsi=P-TMSI-1
expect ROUTING-AREA-UPDATE-COMPLETE
release
check T3412=running
cells L=serving U=off
silence
cells L=off U=serving
silence
user data
expect SERVICE-REQUEST on U service-type=data p-tmsi=P-TMSI-1
