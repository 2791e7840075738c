case 24.008 6.1.3.4.2 Cause #39 leaves T3396 running if the network had asked for the context

cell A utran rai=RAI-1
use pdp-context on A
use secondary-pdp-context
user allocate-bearer 5 tft=create,1;both;11;protocol:6
expect ACTIVATE-SECONDARY-PDP-CONTEXT-REQUEST
send ACTIVATE-SECONDARY-PDP-CONTEXT-REJECT cause=26 back-off-timer-value=1h
send DEACTIVATE-PDP-CONTEXT-REQUEST ti-value=1 ti-flag=0 cause=39
expect DEACTIVATE-PDP-CONTEXT-ACCEPT
check T3396=1h bearers=5
