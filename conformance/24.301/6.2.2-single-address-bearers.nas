case 24.301 6.2.2 After cause #52 the UE asks for the other IP version

variant ipv4 given=10.0.0.6 other=ipv6
variant ipv6 given=::6 other=ipv4

use registered-and-connected on A
user connect ims
expect PDN-CONNECTIVITY-REQUEST pdn-type=ipv4v6
send ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST pdn-address=$given cause=52
expect ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-ACCEPT ebi=6
expect PDN-CONNECTIVITY-REQUEST apn=ims pdn-type=$other
send ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST
expect ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-ACCEPT ebi=7
user disconnect ims
expect PDN-DISCONNECT-REQUEST linked-ebi=6
expect PDN-DISCONNECT-REQUEST linked-ebi=7
