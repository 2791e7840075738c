case 24.301 5.6.3.3 Paged for an SMS message, the UE passes it up and carries the answer

ue mode=cs-ps
use registered
page
expect SERVICE-REQUEST
bearers
send DOWNLINK-NAS-TRANSPORT nas-message-container=0x0901020100
observe opened sms
observe payload cm 0x0901020100
user send 8904
expect UPLINK-NAS-TRANSPORT nas-message-container=0x8904
