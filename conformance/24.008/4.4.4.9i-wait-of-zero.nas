case 24.008 4.4.4.9 i An extended wait time of zero is ignored

usim low-priority=yes
use cs-updating
release extended-wait=0s
check T3246=stopped
expect LOCATION-UPDATING-REQUEST after 15s
