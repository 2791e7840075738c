case 24.301 5.3.17 T3447 follows a connection that the UE asked for, and not one for paging

ue service-gap-control=yes
use attaching ue-network-capability.sgc=1
use accept-attach t3447=10min
release
check T3447=10min
user data
observe refused data-pending back-off t3447
wait 4min
page
expect SERVICE-REQUEST
bearers
release
check T3447=6min
wait 6min
use service-request
