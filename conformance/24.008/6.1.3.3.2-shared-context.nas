case 24.008 6.1.3.3.2 With filters of both sides, the MS changes only a context's bit rates

cell A utran rai=RAI-1
use pdp-context on A
use secondary-pdp-context
user modify-bearer 6 tft=add-filters,2;both;11;protocol:6
expect MODIFY-PDP-CONTEXT-REQUEST
send MODIFY-PDP-CONTEXT-ACCEPT negotiated-qos=traffic-class:streaming,mbr-ul:32kbps
user modify-bearer 6 qos=traffic-class:conversational,mbr-ul:32kbps tft=no-operation,parameter-3:0x02
observe refused modify-bearer invalid
user modify-bearer 6 qos=traffic-class:streaming,mbr-ul:64kbps tft=no-operation,parameter-3:0x02
expect MODIFY-PDP-CONTEXT-REQUEST
