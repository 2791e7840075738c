case 24.301 5.6.3.2 An SMS message goes in UPLINK NAS TRANSPORT, after a service request

ue mode=cs-ps
use registered
user open sms
expect SERVICE-REQUEST
bearers
observe opened sms
user send 0901020601
expect UPLINK-NAS-TRANSPORT nas-message-container=0x0901020601 header=ciphered
release
observe closed sms
user send 0904
observe refused send no-such-connection
