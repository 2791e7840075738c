case 24.301 5.6.1.2.2 Paging is answered on the control plane, and downlink data completes that

ue control-plane-ciot=yes
use registered eps-network-feature-support=0x80
page
expect CONTROL-PLANE-SERVICE-REQUEST control-plane-service-type=mobile-terminating-request establishment=mt-access
send raw 5200eb0001aa
check emm=REGISTERED.NORMAL-SERVICE T3417=stopped
