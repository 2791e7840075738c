case 24.301 5.5.2.2.4 c A detach that has no cell to be repeated on ends locally

use registered-and-connected on A
user detach
expect DETACH-REQUEST
send AUTHENTICATION-REQUEST challenge=bad-mac
expect AUTHENTICATION-FAILURE
observe bar-cell after 20s
wait 15s
observe no notice not-sent
check emm=DEREGISTERED T3421=stopped
