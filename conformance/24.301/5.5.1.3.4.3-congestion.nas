case 24.301 5.5.1.3.4.3 After #22 in an accept the UE has data, and asks again after T3402

ue mode=cs-ps
use registered eps-attach-result=eps-only cause=22
use service-request
release
check emm=REGISTERED.ATTEMPTING-TO-UPDATE-MM
expect TRACKING-AREA-UPDATE-REQUEST after 12min eps-update-type=combined-ta-la-updating-with-imsi-attach
