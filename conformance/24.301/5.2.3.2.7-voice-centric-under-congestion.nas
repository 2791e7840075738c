case 24.301 5.2.3.2.7 After #22 in an accept even a voice centric UE stays, and refuses a call

cell U utran rai=RAI-1
ue mode=cs-ps voice-centric=yes
use attaching
cells U=suitable
use accept-attach eps-attach-result=eps-only cause=22
release
check emm=REGISTERED.ATTEMPTING-TO-UPDATE-MM T3402=12min
user call
observe refused open call
check cell=A
