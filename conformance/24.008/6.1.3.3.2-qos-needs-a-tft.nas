case 24.008 6.1.3.3.2 In mode MS/NW the MS asks for another QoS only with a TFT

cell A utran rai=RAI-1
use pdp-context on A
user allocate-bearer 5 tft=create,1;both;10;protocol:17
expect ACTIVATE-SECONDARY-PDP-CONTEXT-REQUEST
send ACTIVATE-SECONDARY-PDP-CONTEXT-ACCEPT
user modify-bearer 6 qos=traffic-class:streaming,mbr-ul:64kbps
observe refused modify-bearer invalid
user modify-bearer 6 qos=traffic-class:streaming,mbr-ul:64kbps tft=no-operation,parameter-3:0x01
expect MODIFY-PDP-CONTEXT-REQUEST tft=present
