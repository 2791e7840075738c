case 24.301 6.3.8 Data that T3448 holds back does not use up the serving PLMN's limit

cell A nb-iot
use registered eps-network-feature-support=0x80 t3448=1min
    containing ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST serving-plmn-rate-control=10
repeat 11
    user send-data 5 hex=01
    observe refused send-data back-off t3448
end
observe data-back-off-ended after 1min
user send-data 5 hex=01
expect CONTROL-PLANE-SERVICE-REQUEST
