case 24.301 5.5.1.2.6 An attach with a PDN connection waits for the service gap, over a restart too

ue service-gap-control=yes
use registered t3447=10min
use switch-off
power on
expect ATTACH-REQUEST after 10min
