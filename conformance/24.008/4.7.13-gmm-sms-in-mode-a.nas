case 24.008 4.7.13 In operation mode A, short messages go by MM unless the SGSN began the exchange

use gmm-cells nmo=1
use gprs-registered on A ms-identity=TMSI-1
user open sms
expect CM-SERVICE-REQUEST
use cs-secure
observe opened sms
user send 0904
observe no refused
expect raw 0904
user close sms
release cs
silence

page ps
expect SERVICE-REQUEST
integrity ps
send raw 0904
observe opened sms
user send 8904
expect raw 8904
