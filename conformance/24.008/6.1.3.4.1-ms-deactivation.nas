case 24.008 6.1.3.4.1 The MS deactivates a secondary context alone, and a default one with tear down

variant utran rat=utran
variant geran rat=geran

cell A $rat rai=RAI-1
use pdp-context on A
use secondary-pdp-context
user release-bearer 6
expect DEACTIVATE-PDP-CONTEXT-REQUEST ti-value=1 cause=36 tear-down-indicator=absent
check T3390=8s
send DEACTIVATE-PDP-CONTEXT-ACCEPT
check bearers=5
use secondary-pdp-context
user disconnect iot
expect DEACTIVATE-PDP-CONTEXT-REQUEST ti-value=0 cause=36 tear-down-indicator=1
send DEACTIVATE-PDP-CONTEXT-ACCEPT
check bearers=none T3390=stopped gmm=REGISTERED
