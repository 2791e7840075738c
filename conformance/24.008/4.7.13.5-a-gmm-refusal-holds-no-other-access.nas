case 24.008 4.7.13.5 a A barred request holds back no emergency, and none that overrides EAB (L.1)
variant emergency
variant override
vary mode in ps cs-ps

cell A utran rai=RAI-1
usim low-priority=yes dual-priority=yes extended-access-barring=yes
ue mode=$mode
use gprs-registered on A network-feature-support.emergency-bearers=1
refuse barred
user connect iot
observe establishment refused eab
observe refused connect barred
user connect iot
observe refused connect barred
observe no establishment
if emergency
    user connect emergency=yes
    expect GMM:SERVICE-REQUEST establishment=emergency-call
else
    user connect urgent normal-priority=yes
    observe no establishment eab
    expect GMM:SERVICE-REQUEST device-properties.low-priority=0
end
