case 24.301 5.5.2.2.3 An IMSI detach keeps EPS, and an update undoes it

ue mode=cs-ps
use registered
user detach cs
expect DETACH-REQUEST detach-type=imsi-detach
check emm=REGISTERED.IMSI-DETACH-INITIATED
send DETACH-ACCEPT
check emm=REGISTERED.NORMAL-SERVICE bearers=5
observe release after 10s                     # 5.3.1.2.1 c
user attach
expect TRACKING-AREA-UPDATE-REQUEST eps-update-type=combined-ta-la-updating-with-imsi-attach
