case 24.301 6.3.10 No non-IP data is sent while data off is activated

variant supported status=yes
variant unsupported status=none

ue data-off=$status control-plane-ciot=yes pdn-type=non-ip
use attaching on A
use accept-attach eps-network-feature-support.cp-ciot=1
if supported
    last ATTACH-REQUEST containing PDN-CONNECTIVITY-REQUEST epco=non-ip-mtu,ps-data-off:0x02
    user send-data 5 hex=01
    observe refused send-data data-off
    user data-off no
else
    last ATTACH-REQUEST containing PDN-CONNECTIVITY-REQUEST epco=non-ip-mtu
    user data-off yes
    observe refused set-data-off not-supported
end
user send-data 5 hex=01
expect ESM-DATA-TRANSPORT
