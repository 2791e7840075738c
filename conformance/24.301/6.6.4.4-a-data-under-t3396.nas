case 24.301 6.6.4.4 a No user data goes over the control plane while T3396 runs

ue control-plane-ciot=yes
use attaching on A
use accept-attach eps-network-feature-support.cp-ciot=1
user allocate-bearer 5 eps-qos=1 tft=create,0;both;10;protocol:17
expect BEARER-RESOURCE-ALLOCATION-REQUEST
send BEARER-RESOURCE-ALLOCATION-REJECT cause=26 back-off-timer-value=1min
user send-data 5 hex=01
observe refused send-data back-off t3396
silence 1min
user send-data 5 hex=01
expect ESM-DATA-TRANSPORT
