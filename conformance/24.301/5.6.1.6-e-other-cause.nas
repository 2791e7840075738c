case 24.301 5.6.1.6 Any other reject only ends the request

vary reject in 074e11 074e16 074e19
use registered
user data
expect SERVICE-REQUEST
send raw $reject
observe refused data-pending rejected
check emm=REGISTERED.NORMAL-SERVICE T3417=stopped
release
use service-request
