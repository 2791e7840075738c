case 24.301 6.5.2.1 A request to end both of an APN's connections is refused only once

ue apn=iot
use attaching on A
use accept-attach containing ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST pdn-address=10.0.0.5 cause=52
expect PDN-CONNECTIVITY-REQUEST pdn-type=ipv6
send ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST
expect ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-ACCEPT
release
cells A=off
user disconnect iot
observe refused disconnect
observe no refused disconnect
