case 24.301 5.6.1.6 A request that waited for the attach is not dropped as the UE leaves for a call

ue mode=cs-ps sms-only=yes rats=eutran,utran
use attaching on A
user open emergency-call
user connect emergency=yes
use secure
send ATTACH-ACCEPT
observe no notice not-sent
expect ATTACH-COMPLETE
expect SERVICE-REQUEST establishment=emergency-call
