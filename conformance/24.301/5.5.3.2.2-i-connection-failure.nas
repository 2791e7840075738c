case 24.301 5.5.3.2.2 Only a failed connection, not a released one, calls for an update

use registered-and-connected
release failure
expect TRACKING-AREA-UPDATE-REQUEST eps-update-type=ta-updating
send TRACKING-AREA-UPDATE-ACCEPT
release
silence
