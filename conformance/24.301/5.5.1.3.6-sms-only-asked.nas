case 24.301 5.5.1.3.6 A UE that asked for SMS only acts so, whatever it is granted

cell U utran rai=RAI-1
ue mode=cs-ps sms-only=yes
use attaching additional-update-type.sms-only=1
use accept-attach additional-update-result=absent
release
page cs GUTI-1
silence
check cs-status=sms-only-home
