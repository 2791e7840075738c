case 24.301 9.9.3.16B The unit of 320 hours is not for a back-off, where it counts as one hour

# TS 24.008 table 10.5.163a, note 1.
variant congestion cause=26 timer=T3396
variant other cause=33 timer=back-off
use registered-and-connected
user connect ims
expect PDN-CONNECTIVITY-REQUEST
send PDN-CONNECTIVITY-REJECT cause=$cause back-off-timer-value=0xc2
check $timer=2h
