case 24.301 4.3.1 With no CS fallback an emergency call finds its own cell

cell U utran rai=RAI-1
ue mode=cs-ps
use registered eps-attach-result=eps-only cause=2
cells U=suitable
user open emergency-call
expect CM-SERVICE-REQUEST on U establishment=emergency-call
expect ROUTING-AREA-UPDATE-REQUEST on U
