case 24.301 6.3.11 The UE asks for the Reliable Data Service in extended options, and hands on the answer

use registered-and-connected on A
user connect nidd pdn-type=non-ip reliable-data=yes
expect PDN-CONNECTIVITY-REQUEST epco=0x80001500001800
send ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST epco=reliable-data
observe payload options 6 0x80001800
expect ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-ACCEPT
user connect ims pdn-type=ipv6 reliable-data=yes
expect PDN-CONNECTIVITY-REQUEST pco=dns-ipv6 epco=absent
