case 24.301 5.6.1.6 An exceptional event passes T3346 and T3448, but not a T3346 that it started itself

cell A coverage=narrowband
usim exception-data-allowed=yes
use registered eps-network-feature-support=0x80
user send-data hex=01 bearer=5
expect CONTROL-PLANE-SERVICE-REQUEST establishment=mo-data
send SERVICE-REJECT cause=22 t3346=20min t3448=20min
release
user send-data hex=02 bearer=5 exceptional=yes
expect CONTROL-PLANE-SERVICE-REQUEST establishment=mo-exception-data
send SERVICE-REJECT cause=22 t3346=20min
release
user send-data hex=03 bearer=5 exceptional=yes
observe refused send-data back-off t3346
