case 24.301 5.6.1.2.2 The first SMS message goes inside the request

ue mode=cs-ps control-plane-ciot=yes
use registered eps-network-feature-support=0x80
user open sms
user send 0901020601
expect CONTROL-PLANE-SERVICE-REQUEST nas-message-container=0x0901020601 esm-message-container=absent
send DOWNLINK-NAS-TRANSPORT nas-message-container=0x8904
user send 0904
expect UPLINK-NAS-TRANSPORT
