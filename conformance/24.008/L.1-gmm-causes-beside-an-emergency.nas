case 24.008 L.1 With an emergency context, other signalling keeps its own establishment cause

variant activation cause=originating-interactive-call
variant modification cause=originating-high-priority-signalling
variant deactivation cause=originating-high-priority-signalling
variant emergency-deactivation cause=originating-high-priority-signalling
variant sms cause=originating-low-priority-signalling
cell A utran rai=RAI-1
use pdp-context on A
use secondary-pdp-context
user connect emergency=yes
expect ACTIVATE-PDP-CONTEXT-REQUEST request-type=emergency requested-nsapi=7
send ACTIVATE-PDP-CONTEXT-ACCEPT negotiated-qos=traffic-class:interactive
release
if activation
    user connect other
else if modification
    user modify-bearer 6 qos=mbr-ul:64kbps tft=no-operation,parameter-3:0x01
else if deactivation
    user disconnect iot
else if emergency-deactivation
    user release-bearer 7
else
    user open sms
end
expect SERVICE-REQUEST service-type=signalling establishment=$cause
