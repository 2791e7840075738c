case 24.301 5.5.1.3.4.3 After #18 nothing is combined in this PLMN until switch-off

ue mode=cs-ps
use registered eps-attach-result=eps-only cause=18
silence 1h
check emm=REGISTERED.NORMAL-SERVICE cs-update-status=not-updated
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST eps-update-type=ta-updating
send TRACKING-AREA-UPDATE-ACCEPT
use switch-off
power on
expect ATTACH-REQUEST eps-attach-type=combined-eps-imsi-attach
