case 24.301 5.6.1.4.2 A security mode command completes a control plane service request

ue control-plane-ciot=yes
use registered eps-network-feature-support=0x80
user connect ims
expect CONTROL-PLANE-SERVICE-REQUEST esm-message-container=absent
use secure
expect PDN-CONNECTIVITY-REQUEST
check T3417=stopped
