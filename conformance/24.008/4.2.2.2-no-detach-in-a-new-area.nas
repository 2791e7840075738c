case 24.008 4.2.2.2 Under T3246 outside the stored area there is no detach, even on a connection

use cs-updating
integrity cs
send LOCATION-UPDATING-REJECT cause=22 t3246=10min
release
page cs IMSI-1
expect PAGING-RESPONSE
power off
silence
