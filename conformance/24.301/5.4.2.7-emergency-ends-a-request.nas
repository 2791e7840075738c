case 24.301 5.4.2.7 A request that ends because only the emergency may stay is refused for that

use registered-and-connected eps-network-feature-support.emc-bs=1
user connect emergency=yes
expect PDN-CONNECTIVITY-REQUEST request-type=emergency
send ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST apn=sos
expect ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-ACCEPT
send AUTHENTICATION-REQUEST challenge=bad-mac
expect AUTHENTICATION-FAILURE cause=20
wait 19s
user connect ims
expect PDN-CONNECTIVITY-REQUEST apn=ims
observe refused connect limited-service after 1s
expect PDN-DISCONNECT-REQUEST linked-ebi=5
