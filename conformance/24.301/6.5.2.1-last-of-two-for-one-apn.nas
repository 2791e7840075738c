case 24.301 6.5.2.1 The user hears that one of an APN's two connections is the last, and stays

ue apn=iot
use attaching on A
use accept-attach containing ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST pdn-address=10.0.0.5 cause=52
expect PDN-CONNECTIVITY-REQUEST pdn-type=ipv6
send ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST
expect ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-ACCEPT
user disconnect iot
observe refused disconnect last-connection
expect PDN-DISCONNECT-REQUEST linked-ebi=5
