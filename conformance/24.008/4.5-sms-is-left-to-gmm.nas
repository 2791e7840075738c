case 24.008 4.5 In operation mode C, MM refuses calls and leaves short messages to GMM

use gmm-cells
use gprs-registered on A
user open sms
observe no refused
expect SERVICE-REQUEST
user close sms
observe no refused
integrity ps
user open sms
user send 0904
observe no refused
expect raw 0904
user send 0305
observe refused send no-such-connection
user hang-up
observe refused close call no-such-connection
user open emergency-call
expect CM-SERVICE-REQUEST cm-service-type=emergency-call
send CM-SERVICE-ACCEPT
user call
observe refused open call not-supported
