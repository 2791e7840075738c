case 24.301 5.6.1.5 A T3448 value counts only with #22, and with control plane optimization

variant other-cause ciot=yes cause=111 request=CONTROL-PLANE-SERVICE-REQUEST
variant no-optimization ciot=no cause=22 request=SERVICE-REQUEST
ue control-plane-ciot=$ciot
use registered eps-network-feature-support=0x80
user connect ims
expect $request
send SERVICE-REJECT cause=$cause t3448=4min
check T3448=stopped
