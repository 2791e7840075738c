case 24.301 9.9.4.11 A non-IP connection takes its MTU from its own container

use registered-and-connected
user connect iot pdn-type=non-ip
expect PDN-CONNECTIVITY-REQUEST pdn-type=non-ip
send ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST ebi=6 epco=0x8000100205780015020080
expect ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-ACCEPT
check bearer-6.mtu=128
