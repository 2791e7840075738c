case 24.301 5.3.9A T3448 holds back control plane data, until an accept comes without it

ue control-plane-ciot=yes
use attaching ue-network-capability.cp-backoff=1
use accept-attach eps-network-feature-support=0x80 t3448=10min
check T3448=10min T3440=10s
release
user send-data hex=01 bearer=5
observe refused send-data back-off t3448
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST
send TRACKING-AREA-UPDATE-ACCEPT eps-network-feature-support=0x80
check T3448=stopped
