case 24.301 5.3.15, 5.3.1.3 Only a UE that has user plane CIoT claims it, and resumes a connection

ue user-plane-ciot=yes
cells A=serving
power on
if built user-plane-ciot
    expect ATTACH-REQUEST ue-network-capability.up-ciot=1
        additional-update-type.preferred-ciot=user-plane
else
    observe no establishment user-plane
    expect ATTACH-REQUEST ue-network-capability.up-ciot!=1 additional-update-type=absent
end
use accept-attach eps-network-feature-support=0x0003
release suspend
if built user-plane-ciot
    check suspended=yes
    user data
    observe establishment resume
else
    check suspended=no connected=no
    user data
    observe no establishment resume
    expect SERVICE-REQUEST establishment=mo-data
end
