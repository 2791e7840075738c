case 24.008 6.1.3.1.3.3 Four causes hold the APN for 12 minutes, with no timer in the reject

vary cause in 8 27 32 33

cell A utran rai=RAI-1
use pdp-context on A
user connect ims
expect ACTIVATE-PDP-CONTEXT-REQUEST
send ACTIVATE-PDP-CONTEXT-REJECT cause=$cause
silence 719s
user connect ims
observe refused connect back-off
silence 1s
user connect ims
expect ACTIVATE-PDP-CONTEXT-REQUEST apn=ims
