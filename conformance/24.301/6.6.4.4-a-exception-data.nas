case 24.301 6.6.4.4 a An exception report passes T3396, if the USIM allows

vary allowed in yes no

usim exception-data-allowed=$allowed
ue control-plane-ciot=yes apn=iot
use attaching on A
use accept-attach eps-network-feature-support.cp-ciot=1
user connect iot pdn-type=non-ip
expect PDN-CONNECTIVITY-REQUEST
send PDN-CONNECTIVITY-REJECT cause=26 back-off-timer-value=1h
user send-data 5 hex=01
observe refused send-data back-off t3396
user send-data 5 hex=01 exceptional=yes
if $allowed=yes
    expect ESM-DATA-TRANSPORT
else
    observe refused send-data back-off t3396
end
