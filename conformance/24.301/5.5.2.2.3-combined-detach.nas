case 24.301 5.5.2.2.3 A combined detach ends both registrations

ue mode=cs-ps
use registered
user detach
expect DETACH-REQUEST detach-type=combined-eps-imsi-detach
send DETACH-ACCEPT
check emm=DEREGISTERED cs-status=not-registered
