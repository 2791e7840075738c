case 24.301 6.6.4.4 b Data in an undelivered service request is refused once

ue control-plane-ciot=yes
use attaching on A
use accept-attach eps-network-feature-support.cp-ciot=1
    containing ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST control-plane-only-indication=1
release
user send-data 5 hex=01
expect CONTROL-PLANE-SERVICE-REQUEST
undelivered
observe refused send-data connection-lost
undelivered
observe no refused send-data
