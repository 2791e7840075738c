case 24.008 6.1.3.12 A dual priority MS overrides a T3396 that its low priority brought

usim low-priority=yes dual-priority=yes
cell A utran rai=RAI-1
use pdp-context on A
user connect alarm
expect ACTIVATE-PDP-CONTEXT-REQUEST device-properties=low-priority
send ACTIVATE-PDP-CONTEXT-REJECT cause=26 back-off-timer-value=1h
user connect alarm
observe refused connect back-off t3396
user connect alarm normal-priority=yes
expect ACTIVATE-PDP-CONTEXT-REQUEST apn=alarm device-properties.low-priority=0
