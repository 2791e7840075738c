case 24.008 6.1.3.4.3 b Deactivations that collide are each accepted

cell A utran rai=RAI-1
use pdp-context on A
user disconnect iot
expect DEACTIVATE-PDP-CONTEXT-REQUEST
send DEACTIVATE-PDP-CONTEXT-REQUEST
expect DEACTIVATE-PDP-CONTEXT-ACCEPT
check bearers=none T3390=stopped
silence
