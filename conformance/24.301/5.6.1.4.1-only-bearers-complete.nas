case 24.301 5.6.1.4.1 With no control plane optimization only the bearers complete a request, but SMS is answered before

ue mode=cs-ps
use registered
page
expect SERVICE-REQUEST
send DOWNLINK-NAS-TRANSPORT nas-message-container=0x0901020100
user send 8904
expect UPLINK-NAS-TRANSPORT
send SERVICE-ACCEPT
check emm=SERVICE-REQUEST-INITIATED
bearers
check emm=REGISTERED.NORMAL-SERVICE
