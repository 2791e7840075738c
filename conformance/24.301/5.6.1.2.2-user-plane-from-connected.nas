case 24.301 5.6.1.2.2 A connection with no user plane asks for one with the active flag

ue control-plane-ciot=yes
use attaching
use accept-attach eps-network-feature-support=0x8002
user data
expect CONTROL-PLANE-SERVICE-REQUEST control-plane-service-type.active-flag=1 establishment=none
wait 5s
observe refused data-pending no-answer
check connected=yes                           # 5.6.1.6 c
