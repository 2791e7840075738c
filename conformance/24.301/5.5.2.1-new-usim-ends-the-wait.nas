case 24.301 5.5.2.1 A USIM that is inserted does not wait for the release after the last one's detach

use registered-and-connected
usim remove
expect DETACH-REQUEST detach-type.switch-off=1
check T3440=10s
usim insert
observe release
expect ATTACH-REQUEST establishment=mo-signalling
