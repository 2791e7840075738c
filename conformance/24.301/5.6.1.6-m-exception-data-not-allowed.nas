case 24.301 5.6.1.6 Unless the USIM allows it, an exceptional event is ordinary data

cell A coverage=narrowband
use registered eps-network-feature-support=0x80
user send-data hex=02 bearer=5 exceptional=yes
expect CONTROL-PLANE-SERVICE-REQUEST establishment=mo-data
