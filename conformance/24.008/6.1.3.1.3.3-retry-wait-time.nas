case 24.008 6.1.3.1.3.3 At home the USIM's SM_RetryWaitTime replaces the 12 minutes

cell A geran rai=RAI-1
usim sm-retry-wait-time=5min
use gprs-registered on A
user connect iot
expect ACTIVATE-PDP-CONTEXT-REQUEST
send ACTIVATE-PDP-CONTEXT-REJECT cause=27
silence 299s
user connect iot
observe refused connect back-off
silence 1s
user connect iot
expect ACTIVATE-PDP-CONTEXT-REQUEST
