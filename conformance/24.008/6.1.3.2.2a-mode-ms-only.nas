case 24.008 6.1.3.2.2a and 6.1.3.3.3a In mode "MS only" the network may not ask for contexts or filters

cell A utran rai=RAI-1
use pdp-context on A
send MODIFY-PDP-CONTEXT-REQUEST
expect MODIFY-PDP-CONTEXT-ACCEPT
send MODIFY-PDP-CONTEXT-REQUEST tft=create,1;both;10;protocol:17
expect MODIFY-PDP-CONTEXT-REJECT cause=48
send REQUEST-SECONDARY-PDP-CONTEXT-ACTIVATION linked-ti=0,flag tft=create,1;both;10;protocol:17
expect REQUEST-SECONDARY-PDP-CONTEXT-ACTIVATION-REJECT cause=48
