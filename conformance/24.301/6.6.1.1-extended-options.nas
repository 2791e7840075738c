case 24.301 6.6.1.1 A non-IP connection uses the extended options

use registered-and-connected on A
user connect nidd pdn-type=non-ip rate-control=yes
expect PDN-CONNECTIVITY-REQUEST pdn-type=non-ip pco=absent epco=0x80001500001600001900
send ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST epco=non-ip-mtu:512,apn-rate-control:0x0100000a
expect ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-ACCEPT
observe payload options 6 0x8000150202000016040100000a
check bearer-6.address=non-ip bearer-6.mtu=512
