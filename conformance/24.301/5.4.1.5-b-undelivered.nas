case 24.301 5.4.1.5 A lost GUTI REALLOCATION COMPLETE is sent again

use registered-and-connected
send GUTI-REALLOCATION-COMMAND guti=GUTI-2
expect GUTI-REALLOCATION-COMPLETE
undelivered
expect GUTI-REALLOCATION-COMPLETE
