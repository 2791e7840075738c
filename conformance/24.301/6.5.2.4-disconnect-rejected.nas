case 24.301 6.5.2.4 A rejected disconnect is done locally, unless the cause is #49

variant 43 cause=43 left=5
variant 49 cause=49 left=5,6

use two-pdns
user disconnect ims
expect PDN-DISCONNECT-REQUEST
send PDN-DISCONNECT-REJECT cause=$cause
check bearers=$left T3492=stopped
silence
