case 24.008 4.7.13.5 m Normal priority overrides T3346 only while no update waits to be tried again

usim low-priority=yes dual-priority=yes
use gmm-cells
use gprs-registered on A periodic-ra-update-timer=6min
expect ROUTING-AREA-UPDATE-REQUEST update-type=periodic-updating after 6min
release failure
user data
expect SERVICE-REQUEST device-properties=low-priority
release extended-wait=5min
check gmm=REGISTERED.NORMAL-SERVICE T3311=15s T3346=5min
user connect alarm normal-priority=yes
observe refused connect back-off t3346
silence 20s

# The periodic update that T3346 held back goes first.
user connect alarm normal-priority=yes
expect ROUTING-AREA-UPDATE-REQUEST device-properties.low-priority=0
