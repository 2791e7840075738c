case 24.008 4.4.2 In 2G the Per MS T3212's unit of 320 hours counts as one hour

use cs-updating rat=geran t3212=6min
send LOCATION-UPDATING-ACCEPT per-ms-t3212=0xc1
release
expect LOCATION-UPDATING-REQUEST after 1h location-updating-type=periodic
