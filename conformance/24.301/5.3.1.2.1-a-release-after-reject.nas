case 24.301 5.3.1.2.1 The UE releases the connection that a reject left standing

vary cause in 11 12 13 14 15 35
use attaching on I
use secure
send ATTACH-REJECT cause=$cause
check T3440=10s
observe release after 10s
