case 24.301 5.6.3.4 Attached with no PDN within the service gap, the UE sends no SMS until the network speaks

ue mode=cs-ps service-gap-control=yes attach-without-pdn=yes
use registered eps-network-feature-support=0x40 t3447=10min
user open sms
expect SERVICE-REQUEST
send SERVICE-ACCEPT
release
use switch-off
power on
expect ATTACH-REQUEST
use accept-attach eps-network-feature-support=0x40 t3447=10min
user open sms
observe refused open sms back-off t3447
send DOWNLINK-NAS-TRANSPORT nas-message-container=0x0901020100
user send 8904
expect UPLINK-NAS-TRANSPORT
