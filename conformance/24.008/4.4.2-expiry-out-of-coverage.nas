case 24.008 4.4.2 An update that falls due out of coverage waits for a cell

use cs-idle t3212=6min
cells A=off
silence 7min
cells A=serving
expect LOCATION-UPDATING-REQUEST within 10min location-updating-type=periodic
