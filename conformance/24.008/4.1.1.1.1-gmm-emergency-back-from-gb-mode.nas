case 24.008 4.1.1.1.1 An emergency attach with no integrity still needs none after a stay in A/Gb mode

use gmm-cells
cell G geran rai=RAI-1
usim remove
cells A=serving
power on
user connect emergency=yes
expect ATTACH-REQUEST
send ATTACH-ACCEPT
expect ATTACH-COMPLETE
expect ACTIVATE-PDP-CONTEXT-REQUEST
send ACTIVATE-PDP-CONTEXT-ACCEPT
release
cells A=off G=serving
cells G=off B=serving
expect ROUTING-AREA-UPDATE-REQUEST on B
send ROUTING-AREA-UPDATE-ACCEPT
check gmm=REGISTERED.NORMAL-SERVICE
