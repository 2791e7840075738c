case 24.301 6.3.8 The UE sends no more data messages in 6 minutes than the serving PLMN allows

ue control-plane-ciot=yes
use attaching on A
use accept-attach eps-network-feature-support.cp-ciot=1 containing ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST serving-plmn-rate-control=10
repeat 10
    user send-data 5 hex=01
    expect ESM-DATA-TRANSPORT
end
silence 359s
user send-data 5 hex=01
observe refused send-data rate-limited
silence 1s
user send-data 5 hex=02
expect ESM-DATA-TRANSPORT user-data-container=0x02
