case 24.301 5.5.2.2.4 A detach whose connection ends is over

variant eps domain=ps state=DEREGISTERED
variant imsi domain=cs state=REGISTERED.NORMAL-SERVICE
ue mode=cs-ps
use registered
user detach $domain
expect DETACH-REQUEST
release failure
silence 2min
check emm=$state
