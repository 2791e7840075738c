case 24.008 4.4.4.9 a A barred cell is asked for nothing until barring ends

use cs-idle
cell B barred-cs=0..9
cells A=off B=serving
silence 1h
observe no establishment
check mm=MM-IDLE.LOCATION-UPDATE-NEEDED
cell B barred-cs=none
expect LOCATION-UPDATING-REQUEST on B
