case 24.301 5.3.15 In NB-S1 mode the UE offers the control plane, and no emergency attach

cell A coverage=narrowband
use attaching ue-network-capability.cp-ciot=1 additional-update-type.preferred-ciot=control-plane
send ATTACH-REJECT cause=3
release
if built emergency
    user connect emergency=yes
    observe refused connect not-supported
end
