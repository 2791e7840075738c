case inter-system After a handover to LTE the UE updates at once, with its context

use on-3g
cells A=suitable
handover A
expect TRACKING-AREA-UPDATE-REQUEST on A establishment=none old-guti-type=mapped
    eps-bearer-context-status=5
use secure
send TRACKING-AREA-UPDATE-ACCEPT guti=GUTI-1
expect TRACKING-AREA-UPDATE-COMPLETE
check emm=EMM-REGISTERED.NORMAL-SERVICE bearer-5.address=10.0.0.5,::5
