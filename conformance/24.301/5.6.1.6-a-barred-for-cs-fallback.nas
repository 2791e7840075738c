case 24.301 5.6.1.6 Barring that is specific to CS fallback keeps the UE in its cell, and holds back no data

cell U utran rai=RAI-1
ue mode=cs-ps
use registered
cells U=suitable
refuse barred-for-cs-fallback
user call
observe refused open call barred
silence
check cell=A emm=REGISTERED.NORMAL-SERVICE
use service-request
