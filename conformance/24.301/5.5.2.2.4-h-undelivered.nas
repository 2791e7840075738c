case 24.301 5.5.2.2.4 A lost DETACH REQUEST is sent again

use registered
user detach
expect DETACH-REQUEST
wait 5s
undelivered
expect DETACH-REQUEST
check T3421=15s
