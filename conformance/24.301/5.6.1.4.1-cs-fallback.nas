case 24.301 5.6.1.4.1 An outgoing call goes on in 3G, once the network has moved the UE

cell U utran rai=RAI-1
ue mode=cs-ps
use registered
user call
observe establishment granted mo-data cs-fallback
expect EXTENDED-SERVICE-REQUEST service-type=mobile-originating-cs-fallback m-tmsi=00000001 csfb-response=absent
check T3417ext=10s
cells U=suitable
release
expect CM-SERVICE-REQUEST on U
expect ROUTING-AREA-UPDATE-REQUEST on U
check emm=REGISTERED.NO-CELL-AVAILABLE T3417ext=stopped
