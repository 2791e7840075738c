case 24.008 4.2.5.1.2 A request that waited for the attach is refused, not lost, if MM takes the radio

cell A geran rai=RAI-1 nmo=2 serving
ue mode=cs-ps sms-only=yes
power on
expect GMM:ATTACH-REQUEST
user connect iot
use gprs-secure
send GMM:ATTACH-ACCEPT additional-network-feature-support=0x01
observe no notice not-sent
observe refused connect busy
expect GMM:ATTACH-COMPLETE
expect LOCATION-UPDATING-REQUEST
