case 24.301 6.3.10 Each gateway that supports data off hears of a change, even under T3396

ue data-off=no
use attaching on A containing PDN-CONNECTIVITY-REQUEST
use accept-attach
user connect nidd pdn-type=non-ip
expect PDN-CONNECTIVITY-REQUEST epco=non-ip-mtu,ps-data-off:0x01
send ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST ebi=6 epco=ps-data-off
expect ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-ACCEPT
user connect nidd pdn-type=ipv6
expect PDN-CONNECTIVITY-REQUEST pco=dns-ipv6,ps-data-off:0x01
send PDN-CONNECTIVITY-REJECT cause=26 back-off-timer-value=1h

user data-off yes
expect BEARER-RESOURCE-MODIFICATION-REQUEST eps-bearer-identity-for-packet-filter=6
    traffic-flow-aggregate=0x00 required-traffic-flow-qos=absent cause=absent
    pco=absent epco=ps-data-off:0x02
check T3396=running T3481=8s
send MODIFY-EPS-BEARER-CONTEXT-REQUEST ebi=6
expect MODIFY-EPS-BEARER-CONTEXT-ACCEPT
user data-off yes
silence
