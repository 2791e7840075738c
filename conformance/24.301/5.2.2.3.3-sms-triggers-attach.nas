case 24.301 5.2.2.3.3 A request for a non-EPS service does not wait for T3402

ue mode=cs-ps
use attaching
send ATTACH-REJECT cause=111
release
user open sms
expect ATTACH-REQUEST eps-attach-type=combined-eps-imsi-attach
use accept-attach
observe opened sms
