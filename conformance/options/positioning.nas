case 24.301 5.6.4, 7.4 Only a UE that has positioning claims it, and takes its messages

ue positioning=yes
use registered-and-connected
if built positioning
    last ATTACH-REQUEST ue-network-capability.lpp=1 ue-network-capability.lcs=1
    send raw 07680100024010
    observe payload generic 0x07680100024010
    user send-generic hex=4008
    expect UPLINK-GENERIC-NAS-TRANSPORT
else
    last ATTACH-REQUEST ue-network-capability.lpp!=1 ue-network-capability.lcs!=1
    send raw 07680100024010
    observe no payload
    expect EMM-STATUS cause=97 header=ciphered
    user send-generic hex=4008
    observe refused send not-supported
end
