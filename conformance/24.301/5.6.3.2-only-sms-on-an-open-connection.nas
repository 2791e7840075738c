case 24.301 5.6.3.2 Only an SMS message is carried, and only once the user has opened a connection for it

ue mode=cs-ps
use registered-and-connected
user send 0904
observe refused send no-such-connection
user open sms
user send 0305
observe refused send no-such-connection
user send 0904
expect UPLINK-NAS-TRANSPORT
