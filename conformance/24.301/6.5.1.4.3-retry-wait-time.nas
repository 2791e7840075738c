case 24.301 6.5.1.4.3 The USIM's SM_RetryWaitTime replaces the 12 minutes, at home only

variant home cell=A wait=299s
variant roaming cell=G wait=719s

usim sm-retry-wait-time=5min
use registered-and-connected on $cell
user connect ims
expect PDN-CONNECTIVITY-REQUEST
send PDN-CONNECTIVITY-REJECT cause=33
silence $wait
user connect ims
observe refused connect back-off
silence 1s
user connect ims
expect PDN-CONNECTIVITY-REQUEST
