case 24.008 4.7.1.7 A call that moves from A/Gb mode to Iu mode resumes GPRS with an update

cell A geran rai=RAI-1
cell U utran rai=RAI-1
ue mode=cs-ps
use gprs-registered on A
wait 1min
use cs-call
cells U=suitable
handover U
expect ROUTING-AREA-UPDATE-REQUEST on U update-type=ra-updating
