case 24.008 6.1.3.1.3.2 T3396 holds one APN, across a detach and a restart

variant utran rat=utran
variant geran rat=geran

cell A $rat rai=RAI-1
use pdp-context on A
user connect ims
expect ACTIVATE-PDP-CONTEXT-REQUEST
1 send ACTIVATE-PDP-CONTEXT-REJECT cause=26 back-off-timer-value=10min
user connect mms
expect ACTIVATE-PDP-CONTEXT-REQUEST apn=mms
send ACTIVATE-PDP-CONTEXT-REJECT cause=26
use switch-off
wait 4min
use pdp-context on A
check T3396=6min
user connect ims
observe refused connect back-off t3396
silence 10min from 1
user connect ims
expect ACTIVATE-PDP-CONTEXT-REQUEST apn=ims
