case 24.301 6.5.1.4.3 With no other network, the UE attaches again as the back-off ends

use attaching on A
use secure
1 send ATTACH-REJECT cause=19 containing PDN-CONNECTIVITY-REJECT cause=33 back-off-timer-value=2h
release
check emm=DEREGISTERED.ATTEMPTING-TO-ATTACH
check eps-status=searching eps-reason=back-off:back-off eps-session-cause=33 eps-next-try=2h
expect ATTACH-REQUEST after 2h from 1
use accept-attach
check eps-status=home eps-session-cause=none
