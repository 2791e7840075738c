case 24.008 4.1.1.7 T3246 runs on while the UE is off

use cs-updating
integrity cs
send LOCATION-UPDATING-REJECT cause=22 t3246=10min
release
power off
wait 4min
power on
check T3246=6min mm=MM-IDLE.ATTEMPTING-TO-UPDATE
expect LOCATION-UPDATING-REQUEST after 6min
