case 24.301 5.6.1.6 When the network does not move the UE, it moves by itself

cell U utran rai=RAI-1
ue mode=cs-ps
use registered
cells U=suitable
user call
expect EXTENDED-SERVICE-REQUEST
expect CM-SERVICE-REQUEST on U after 10s
expect ROUTING-AREA-UPDATE-REQUEST on U
