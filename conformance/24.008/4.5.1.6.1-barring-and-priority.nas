case 24.008 4.5.1.6.1 Re-establishment waits for access, and has the priority of its call (annex L)

variant call service=call barred=0..9 cause=delay-tolerant low=1
variant emergency service=emergency-call barred=10 cause=call-re-establishment low=0
usim low-priority=yes
use cs-idle
user open $service
expect CM-SERVICE-REQUEST
integrity cs
user allow-reestablishment yes
cell A barred-cs=$barred
release failure
observe interrupted
silence 5s
cell A barred-cs=none
expect CM-RE-ESTABLISHMENT-REQUEST establishment=$cause device-properties.low-priority=$low
