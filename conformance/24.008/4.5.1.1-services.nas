case 24.008 4.5.1.1 Each service has its type and, by annex L, its establishment cause

variant call service=call type=1 cause=originating-conversational-call
variant emergency service=emergency-call type=2 cause=emergency-call
variant sms service=sms type=4 cause=originating-low-priority-signalling
variant ss service=supplementary type=8 cause=originating-high-priority-signalling
vary low in no yes
usim low-priority=$low
use cs-idle
user open $service
if $low=no
    expect CM-SERVICE-REQUEST cm-service-type=$type establishment=$cause device-properties=absent
else if emergency
    expect CM-SERVICE-REQUEST establishment=emergency-call device-properties.low-priority=0
else
    expect CM-SERVICE-REQUEST establishment=delay-tolerant device-properties.low-priority=1
end
integrity cs
observe opened $service
user close $service
check mm=WAIT-FOR-NETWORK-COMMAND
observe release cs after 10s     # T3240 (4.5.3.1)
