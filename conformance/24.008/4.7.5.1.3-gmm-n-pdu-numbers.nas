case 24.008 4.7.5.1.3 Receive N-PDU numbers go down to SNDCP, and ours go back in the COMPLETE

use gmm-cells rat=geran
use gprs-registered on A
cells A=off B=serving
expect ROUTING-AREA-UPDATE-REQUEST
llc 5:17,6:3,15:255
send ROUTING-AREA-UPDATE-ACCEPT list-of-receive-n-pdu-numbers=0x5070
observe payload receive-npdu-numbers 0x5070
expect raw 080a2605511603fff0

# They are sent only if the network gave its own.
cells B=off C=serving
expect ROUTING-AREA-UPDATE-REQUEST
llc 5:18
send ROUTING-AREA-UPDATE-ACCEPT allocated-p-tmsi=P-TMSI-2
expect raw 080a
