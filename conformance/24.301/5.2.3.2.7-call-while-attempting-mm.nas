case 24.301 5.2.3.2.7 After #16 a call finds its own cell, but not after #22

vary cause in 16 22
cell U utran rai=RAI-1
ue mode=cs-ps
use registered eps-attach-result=eps-only cause=$cause
check emm=REGISTERED.ATTEMPTING-TO-UPDATE-MM
cells U=suitable
user call
if $cause=16
    check cell=U
    expect LOCATION-UPDATING-REQUEST on U
    expect ROUTING-AREA-UPDATE-REQUEST on U
else
    observe refused open call
    check cell=A
end
