case 24.301 6.2.2 After cause #50 the APN is not asked for IPv6 while it is connected

use registered-and-connected on A
user connect ims
expect PDN-CONNECTIVITY-REQUEST pdn-type=ipv4v6
send ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST pdn-address=10.0.0.6 cause=50
expect ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-ACCEPT
user connect ims pdn-type=ipv6
observe refused connect already-connected
silence
send DEACTIVATE-EPS-BEARER-CONTEXT-REQUEST ebi=6
expect DEACTIVATE-EPS-BEARER-CONTEXT-ACCEPT
user connect ims pdn-type=ipv6
expect PDN-CONNECTIVITY-REQUEST pdn-type=ipv6
