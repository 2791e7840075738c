case 24.008 4.1.1.2.2 "SMS via GPRS supported" holds MM back only until switch-off

cell A utran rai=RAI-1 nmo=2 serving
ue mode=cs-ps sms-only=yes
power on
expect ATTACH-REQUEST
use gprs-accept-attach additional-network-feature-support=0x00
release
silence 1min
use switch-off
ue mode=cs sms-only=no
power on
expect LOCATION-UPDATING-REQUEST
