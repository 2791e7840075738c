case 24.301 6.5.1.5 b Under T3447 a UE attached without PDN connects only once the network has spoken

ue service-gap-control=yes attach-without-pdn=yes control-plane-ciot=yes
use attaching on A
use accept-attach t3447=10min eps-network-feature-support.er-without-pdn=1
    eps-network-feature-support.cp-ciot=1
release
user connect ims
expect CONTROL-PLANE-SERVICE-REQUEST
send SERVICE-ACCEPT
expect PDN-CONNECTIVITY-REQUEST
send PDN-CONNECTIVITY-REJECT cause=31
release
check T3447=10min
user detach
expect DETACH-REQUEST
send DETACH-ACCEPT
release
user attach
expect ATTACH-REQUEST
use accept-attach t3447=10min eps-network-feature-support.er-without-pdn=1
    eps-network-feature-support.cp-ciot=1
user connect ims
observe refused connect back-off t3447
send DOWNLINK-NAS-TRANSPORT nas-message-container=0x0904
user connect ims
expect PDN-CONNECTIVITY-REQUEST apn=ims
