case 24.301 5.5.1.2.6 d A reject for a protocol error counts as the fifth failure

vary cause in 95 96 97 99 111
vary mode in ps cs-ps
ue mode=$mode
use switched-off
power on
use attach-request mode=$mode id=GUTI-1 ksi=1 tai=TAI-1 lai=LAI-1 tmsi=TMSI-1
send ATTACH-REJECT cause=$cause
release
use attach-request mode=$mode after 12min
