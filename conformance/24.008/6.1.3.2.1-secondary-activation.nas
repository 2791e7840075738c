case 24.008 6.1.3.2.1 The MS activates a secondary context, from idle with the cause of its class

variant utran rat=utran
variant geran rat=geran

cell A $rat rai=RAI-1
use pdp-context on A
release
user allocate-bearer 5 qos=traffic-class:streaming tft=create,1;both;10;remote-port:554
use gprs-signalling establishment=originating-streaming-call
expect ACTIVATE-SECONDARY-PDP-CONTEXT-REQUEST ti-value=1 ti-flag=0 requested-nsapi=6 linked-ti=0
    requested-qos=traffic-class:streaming tft=create,1;both;10;remote-port:554
check T3380=30s
send ACTIVATE-SECONDARY-PDP-CONTEXT-ACCEPT
observe payload tft 6
check T3380=stopped bearer-6.default=5 bearer-6.apn=iot
