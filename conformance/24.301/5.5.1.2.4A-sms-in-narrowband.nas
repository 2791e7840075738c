case 24.301 5.5.1.2.4A In NB-S1 mode SMS needs no combined attach

vary mode in ps cs-ps
cell A coverage=narrowband
ue mode=$mode sms-only=yes
use attaching eps-attach-type=eps-attach additional-update-type.sms-only=1
use accept-attach additional-update-result=sms-only eps-network-feature-support=0x80
user open sms
observe opened sms
release
silence
