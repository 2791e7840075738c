case 24.301 5.3.1.2.1 When T3440 is only a pause for data, signalling stops it and uses the connection

variant emergency
variant detach
variant positioning

ue control-plane-ciot=yes
use attaching
use accept-attach eps-network-feature-support=0x82 t3448=10min
check T3440=10s
if emergency
    user connect emergency=yes
    expect PDN-CONNECTIVITY-REQUEST establishment=none
else if detach
    user detach
    expect DETACH-REQUEST establishment=none
else
    user send-generic hex=4008
    expect UPLINK-GENERIC-NAS-TRANSPORT
end
check T3440=stopped
