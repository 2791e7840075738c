case 24.301 5.6.1.6 A call whose CS fallback is barred finds its own cell

cell U utran rai=RAI-1
ue mode=cs-ps
use registered
cell A barred=0..9
cells U=suitable
user call
expect CM-SERVICE-REQUEST on U
expect ROUTING-AREA-UPDATE-REQUEST on U
