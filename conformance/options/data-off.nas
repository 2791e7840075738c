case 24.301 6.3.10 Only a UE that has 3GPP PS data off gives its status

ue data-off=yes pdn-type=non-ip control-plane-ciot=yes
use attaching
if built data-off
    last ATTACH-REQUEST containing PDN-CONNECTIVITY-REQUEST epco=non-ip-mtu,ps-data-off:0x02
else
    last ATTACH-REQUEST containing PDN-CONNECTIVITY-REQUEST pco=absent epco=non-ip-mtu
end
use accept-attach eps-network-feature-support=0x8008
    containing ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST epco=ps-data-off
user send-data 5 hex=01
if built data-off
    observe refused send-data data-off
    user data-off no
    expect BEARER-RESOURCE-MODIFICATION-REQUEST epco=ps-data-off:0x01
else
    expect ESM-DATA-TRANSPORT
    user data-off no
    observe refused not-supported
    silence
end
