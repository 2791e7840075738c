case 24.008 4.4.2 A new T3212 is taken modulo, and zero ends periodic updating

use cs-idle t3212=30min
wait 3min
cell A t3212=6min
expect LOCATION-UPDATING-REQUEST after 3min location-updating-type=periodic
send LOCATION-UPDATING-ACCEPT
release
cell A t3212=0s
silence 2h
cell A t3212=6min
expect LOCATION-UPDATING-REQUEST within 6min location-updating-type=periodic
