case 24.301 4.2A A request of normal priority passes a T3346 that a low-priority one started

usim low-priority=yes dual-priority=yes
use registered eps-network-feature-support=0x20
user data
expect EXTENDED-SERVICE-REQUEST device-properties.low-priority=1
send SERVICE-REJECT cause=22 t3346=10min
release
user connect first
observe refused connect back-off t3346
user connect second normal-priority=yes
expect EXTENDED-SERVICE-REQUEST device-properties.low-priority=0 establishment=mo-data
