case 24.008 4.7.2.9 Power saving mode stops T3212, and a call ends it

use gmm-cells
cell A t3212=6min
ue mode=cs-ps active-time=10s
use gprs-registered on A t3324=10s
silence 1h
check power-saving=yes
page cs IMSI-1
silence
user call
expect CM-SERVICE-REQUEST
check power-saving=no
