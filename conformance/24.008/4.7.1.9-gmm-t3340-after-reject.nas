case 24.008 4.7.1.9 The MS releases the connection 10 s after these rejects

vary cause in 7 8 11 12 13 15
use gmm-cells
use gprs-attaching on D
send ATTACH-REJECT cause=$cause
observe release ps after 10s
