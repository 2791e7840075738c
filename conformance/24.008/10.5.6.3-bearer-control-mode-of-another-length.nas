case 24.008 10.5.6.3 A bearer control mode of another length is ignored

# LTE selects MS/NW, in which the network may ask for a secondary context in 3G.
cell U utran rai=RAI-1
use attaching on A
use accept-attach containing ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST transaction-identifier=0
    negotiated-qos=traffic-class:interactive pco=bearer-control-mode:0x02
send MODIFY-EPS-BEARER-CONTEXT-REQUEST ebi=5 pco=bearer-control-mode:0x0101
expect MODIFY-EPS-BEARER-CONTEXT-ACCEPT
release
cells A=off U=serving
expect ROUTING-AREA-UPDATE-REQUEST on U
integrity ps
send ROUTING-AREA-UPDATE-ACCEPT
send REQUEST-SECONDARY-PDP-CONTEXT-ACTIVATION ti-value=1 ti-flag=0 linked-ti=0,flag
    required-qos=traffic-class:interactive tft=create,1;both;10;protocol:17
expect ACTIVATE-SECONDARY-PDP-CONTEXT-REQUEST
