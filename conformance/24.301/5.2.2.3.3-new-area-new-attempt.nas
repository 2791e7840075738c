case 24.301 5.2.2.3.3 A new tracking area ends the wait and resets the attach counter

use attaching
send ATTACH-REJECT cause=111
release
check emm=DEREGISTERED.ATTEMPTING-TO-ATTACH T3402=12min
cells A=off B=serving
expect ATTACH-REQUEST on B
release
check T3411=10s T3402=stopped
