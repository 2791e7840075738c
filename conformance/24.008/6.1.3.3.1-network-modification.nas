case 24.008 6.1.3.3.1 The network changes a context's QoS, address and filters

variant utran rat=utran
variant geran rat=geran

cell A $rat rai=RAI-1
use pdp-context on A
send MODIFY-PDP-CONTEXT-REQUEST new-qos=traffic-class:background pdp-address=10.9.9.9
    pco=bearer-control-mode:0x02 tft=0x21310a023011
expect MODIFY-PDP-CONTEXT-ACCEPT ti-value=0 ti-flag=0
observe payload tft 5 0x21310a023011
check bearer-5.address=10.9.9.9
