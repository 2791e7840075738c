case 24.301 5.6.1.6 In NB-S1 mode that time goes to T3448, which holds back data

cell A coverage=narrowband
use registered eps-network-feature-support=0x80
user send-data hex=01 bearer=5
expect CONTROL-PLANE-SERVICE-REQUEST
release extended-wait-cp-data=5min
observe refused send-data
user send-data hex=01 bearer=5
observe refused send-data back-off t3448
wait 5min
user send-data hex=01 bearer=5
expect CONTROL-PLANE-SERVICE-REQUEST
