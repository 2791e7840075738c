case 24.008 4.7.13 In operation mode C, GMM carries short messages both ways

use gmm-cells
use gprs-registered on A
user open sms
expect SERVICE-REQUEST establishment=originating-low-priority-signalling service-type=signalling
integrity ps
observe opened sms
user send 0904
expect raw 0904
send raw 8904
observe payload cm 0x8904
release
observe closed sms

# A message needs its connection, which the user may close.
user send 0904
observe refused send no-such-connection
page
expect SERVICE-REQUEST
integrity ps
user send 0904
observe refused send no-such-connection
send raw 8904
observe opened sms
send raw 8904
observe no opened sms
user close sms
user send 0904
observe refused send no-such-connection
