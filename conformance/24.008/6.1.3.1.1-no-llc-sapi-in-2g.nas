case 24.008 6.1.3.1.1 A context with no LLC SAPI does not follow the MS from 3G to 2G

cell A utran rai=RAI-1
cell B geran rai=RAI-4
use pdp-context on A
user connect ims
expect ACTIVATE-PDP-CONTEXT-REQUEST
send ACTIVATE-PDP-CONTEXT-ACCEPT negotiated-llc-sapi=not-assigned
release
cells A=off B=serving
expect ROUTING-AREA-UPDATE-REQUEST on B pdp-context-status=5
check bearers=5
