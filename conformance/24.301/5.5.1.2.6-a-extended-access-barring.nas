case 24.301 5.5.1.2.6 a The radio applies EAB to an attach, unless the UE has a special access class

variant ordinary classes=0 low=1
variant special classes=0,11 low=0                # 4.2A
vary mode in ps cs-ps
vary coverage in normal enhanced
ue mode=$mode
usim low-priority=yes extended-access-barring=yes access-classes=$classes
cell A coverage=$coverage serving
if ordinary
    refuse barred
    power on
    observe establishment refused delay-tolerant originating-signalling eab
    silence 1h
    unbar
    observe establishment granted delay-tolerant originating-signalling eab
else
    power on
    observe establishment granted
    observe no establishment eab
end
use attach-request mode=$mode device-properties.low-priority=$low
use accept-attach
