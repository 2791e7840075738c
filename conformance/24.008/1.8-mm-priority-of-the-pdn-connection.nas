case 24.008 1.8 An emergency or normal priority PDN connection lifts the low priority of MM too

variant emergency profile=emergency=yes
variant dual-priority profile=normal-priority=yes
ue mode=cs-ps
usim low-priority=yes dual-priority=yes
use gmm-cells
cells A=serving
power on
expect GMM:ATTACH-REQUEST
expect LOCATION-UPDATING-REQUEST establishment=delay-tolerant device-properties.low-priority=1
use cs-accept-update
use gprs-accept-attach
release cs
user connect alarm $profile
expect ACTIVATE-PDP-CONTEXT-REQUEST device-properties.low-priority=0
send ACTIVATE-PDP-CONTEXT-ACCEPT
release

# So an extended wait time does not bind it (4.5.1.2 g).
user call
expect CM-SERVICE-REQUEST establishment=originating-conversational-call
    device-properties.low-priority=0
release cs extended-wait=5min
check T3246=stopped

use cs-call
user allow-reestablishment yes
release cs failure
expect CM-RE-ESTABLISHMENT-REQUEST establishment=call-re-establishment
    device-properties.low-priority=0
integrity cs
user hang-up
release

cells A=off C=serving
expect ROUTING-AREA-UPDATE-REQUEST device-properties.low-priority=0
expect LOCATION-UPDATING-REQUEST establishment=registration device-properties.low-priority=0
release cs extended-wait=5min
check T3246=stopped T3211=15s
