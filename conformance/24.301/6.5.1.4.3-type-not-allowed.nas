case 24.301 6.5.1.4.3 After causes #50, #51, #57 and #58 only another PDN type is asked for

variant 50 cause=50 refused=ipv6 allowed=ipv4
variant 51 cause=51 refused=ipv4 allowed=ipv6
variant 57 cause=57 refused=ipv4 allowed=ipv4v6
variant 58 cause=58 refused=ipv4v6 allowed=non-ip

use registered-and-connected on A
user connect iot pdn-type=$refused
expect PDN-CONNECTIVITY-REQUEST
send PDN-CONNECTIVITY-REJECT cause=$cause back-off-timer-value=1min
silence 1h
user connect iot pdn-type=$refused
observe refused connect back-off
user connect iot pdn-type=$allowed
expect PDN-CONNECTIVITY-REQUEST pdn-type=$allowed
