case 24.301 6.6.4.4 b The host hears of data that may be lost, and an update keeps the connection for it

vary from in connected idle

ue control-plane-ciot=yes
use attaching on A
use accept-attach eps-network-feature-support.cp-ciot=1
user send-data 5 hex=01
expect ESM-DATA-TRANSPORT
undelivered
observe refused send-data connection-lost
if $from=idle
    release
    user send-data 5 hex=01
    expect CONTROL-PLANE-SERVICE-REQUEST
else
    user send-data 5 hex=01
    expect ESM-DATA-TRANSPORT
end
cells B=suitable
handover B undelivered
observe refused send-data connection-lost
expect TRACKING-AREA-UPDATE-REQUEST additional-update-type.signalling-active=1
send TRACKING-AREA-UPDATE-ACCEPT eps-network-feature-support.cp-ciot=1
user send-data 5 hex=01
expect ESM-DATA-TRANSPORT
