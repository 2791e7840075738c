case 24.301 4.5 A data centric UE that is given SMS only stays, and makes no calls

cell U utran rai=RAI-1
ue mode=cs-ps
use registered additional-update-result=sms-only
cells U=suitable
user call
observe refused open call not-supported
silence
check cell=A cs-status=sms-only-home
