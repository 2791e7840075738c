case 24.301 5.6.1.6 An IMSI detach does not abort a request for data

ue mode=cs-ps
use registered
user data
expect SERVICE-REQUEST
send DETACH-REQUEST detach-type=re-attach-not-required cause=2
expect DETACH-ACCEPT
observe no refused
check emm=SERVICE-REQUEST-INITIATED
bearers
check emm=REGISTERED.NORMAL-SERVICE
