case 24.301 D.1 An attach is "originating signalling", even when a short message calls for it

variant normal low=no cause=mo-signalling
variant low-priority low=yes cause=delay-tolerant

usim low-priority=$low
ue mode=cs-ps
use attaching
send ATTACH-REJECT cause=111
release
user open sms
observe establishment granted $cause originating-signalling
expect ATTACH-REQUEST
