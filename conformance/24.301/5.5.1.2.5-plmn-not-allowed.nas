case 24.301 5.5.1.2.5 F14: after #11 the UE never returns to that PLMN by itself

use attaching on I
use secure
send ATTACH-REJECT cause=11
release
silence 48h
power off
power on
silence 1h
check forbidden-plmns=002-101
