case 24.301 5.3.1.2.1 A positioning message is not sent on a connection that awaits its release

use registered
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST
send TRACKING-AREA-UPDATE-ACCEPT
user send-generic hex=4008
observe refused send back-off t3440
