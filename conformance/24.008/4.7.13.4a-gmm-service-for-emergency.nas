case 24.008 4.7.13.4a An emergency ignores T3346, and its user hears of a reject

use gmm-cells
use gprs-registered on A
user data
expect SERVICE-REQUEST
send SERVICE-REJECT cause=22 t3346=1min
release
user connect emergency=yes
expect SERVICE-REQUEST establishment=emergency-call
send SERVICE-REJECT cause=17
observe refused connect
