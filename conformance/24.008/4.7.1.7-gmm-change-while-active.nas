case 24.008 4.7.1.7 A change of mode in one routing area is reported at once if READY or connected

cell A geran rai=RAI-1
cell U utran rai=RAI-1
use gprs-registered on A
cells A=suitable U=serving
expect ROUTING-AREA-UPDATE-REQUEST on U update-type=ra-updating drx-parameter=present
use gmm-accept-update
check T3314=stopped
cells A=serving U=suitable
handover A
expect ROUTING-AREA-UPDATE-REQUEST on A update-type=ra-updating drx-parameter=absent
