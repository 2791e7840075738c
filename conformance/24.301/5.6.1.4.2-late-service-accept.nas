case 24.301 5.6.1.4.2 A SERVICE ACCEPT may follow the bearers, for as long as T3449 runs

variant soon wait=4s
variant late wait=5s
ue control-plane-ciot=yes
use registered eps-network-feature-support=0x8002
page
expect CONTROL-PLANE-SERVICE-REQUEST
bearers
wait $wait
send SERVICE-ACCEPT
if late
    expect EMM-STATUS cause=98
end
silence
