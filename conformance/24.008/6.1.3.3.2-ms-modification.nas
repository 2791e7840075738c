case 24.008 6.1.3.3.2 The MS changes the QoS of a secondary context

variant utran rat=utran
variant geran rat=geran

cell A $rat rai=RAI-1
use pdp-context on A
use secondary-pdp-context
release
user modify-bearer 6 qos=mbr-ul:64kbps tft=no-operation,parameter-3:0x01
use gprs-signalling establishment=originating-high-priority-signalling
expect MODIFY-PDP-CONTEXT-REQUEST ti-value=1 ti-flag=1 requested-new-qos=mbr-ul:64kbps
    new-tft=no-operation,parameter-3:0x01
check T3381=8s
send MODIFY-PDP-CONTEXT-ACCEPT negotiated-qos=mbr-ul:32kbps
observe bearer-modified 6
check T3381=stopped bearer-6.qos=subscribed,mbr-ul:32kbps
