case 24.301 5.3.15 The UE attaches with an ESM DUMMY MESSAGE, and SERVICE ACCEPT serves it

ue attach-without-pdn=yes
use attaching ue-network-capability.er-without-pdn=1 containing ESM-DUMMY-MESSAGE
use accept-attach eps-network-feature-support=0x40
release
check emm=REGISTERED.NORMAL-SERVICE bearers=none
user connect internet
expect SERVICE-REQUEST
send SERVICE-ACCEPT
expect PDN-CONNECTIVITY-REQUEST
