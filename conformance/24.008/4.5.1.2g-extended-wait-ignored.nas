case 24.008 4.5.1.2 g The extended wait time is ignored unless the request had low priority

variant normal-priority low=no service=call
variant emergency low=yes service=emergency-call
usim low-priority=$low
use cs-idle
user open $service
expect CM-SERVICE-REQUEST
release extended-wait=100s
observe refused open $service connection-lost
check T3246=stopped
