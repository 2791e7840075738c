case 24.301 5.3.1.3 The UE offers no user plane optimization, so a connection is never suspended

ue control-plane-ciot=yes
use attaching ue-network-capability.up-ciot=0 ue-network-capability.hc-cp-ciot=0
    additional-update-type.preferred-ciot=control-plane
# The network claims it all the same, and the UE still asks for service.
use accept-attach eps-network-feature-support=0x0003
release
user data
expect SERVICE-REQUEST establishment=mo-data
