case 24.301 5.5.1.3.4.3 After #18 nothing is combined in this PLMN until switch-off

vary rats in eutran eutran,utran,geran
ue mode=cs-ps rats=$rats
use registered eps-attach-result=eps-only cause=18
silence 1h
check emm=REGISTERED.NORMAL-SERVICE cs-update-status=not-updated
cells A=off B=serving
use update-request mode=cs-ps rats=$rats type=ta-updating tmsi=none
use secure
send DETACH-REQUEST detach-type=re-attach-required
expect DETACH-ACCEPT
release
use attach-request on B mode=cs-ps rats=$rats type=eps-attach id=GUTI-1 ksi=2 tai=TAI-1
use accept-attach
release
power off
use detach-request on B mode=cs-ps type=eps-detach id=GUTI-2 ksi=3 switch-off=1
power on
use attach-request on B mode=cs-ps rats=$rats id=GUTI-2 ksi=3 tai=TAI-2
