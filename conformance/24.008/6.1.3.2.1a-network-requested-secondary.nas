case 24.008 6.1.3.2.1a The MS asks for a secondary context with the network's QoS and TFT

variant utran rat=utran
variant geran rat=geran

cell A $rat rai=RAI-1
use pdp-context on A
send REQUEST-SECONDARY-PDP-CONTEXT-ACTIVATION ti-value=9 linked-ti=0,flag
    required-qos=traffic-class:conversational tft=create,3;uplink;7;protocol:17
expect ACTIVATE-SECONDARY-PDP-CONTEXT-REQUEST ti-value=9 ti-flag=1 linked-ti=0
    requested-qos=traffic-class:conversational tft=create,3;uplink;7;protocol:17
send ACTIVATE-SECONDARY-PDP-CONTEXT-ACCEPT
check bearers=5,6
