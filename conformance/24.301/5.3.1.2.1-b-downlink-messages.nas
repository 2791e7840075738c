case 24.301 5.3.1.2.1 A message from the network stops T3440 only where no user plane is to come

variant user-plane ciot=no pdn-less=no t3440=10s
variant control-plane ciot=yes pdn-less=no t3440=stopped
variant no-pdn ciot=no pdn-less=yes t3440=stopped
vary message in transport session
ue control-plane-ciot=$ciot attach-without-pdn=${pdn-less}
use registered eps-network-feature-support=0xc0
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST
send TRACKING-AREA-UPDATE-ACCEPT eps-network-feature-support=0xc0
if $message=transport
    needs positioning
    send raw 07680100024010
    check T3440=$t3440
else if user-plane|control-plane
    send MODIFY-EPS-BEARER-CONTEXT-REQUEST ebi=5
    expect MODIFY-EPS-BEARER-CONTEXT-ACCEPT
    check T3440=$t3440
end
