case 24.301 6.5.1.4.2 T3396 holds back a request that was sent before it started, and is unanswered

use two-pdns
user allocate-bearer 6 eps-qos=1 tft=create,0;both;10;protocol:17
expect BEARER-RESOURCE-ALLOCATION-REQUEST
user connect ims pdn-type=non-ip
expect PDN-CONNECTIVITY-REQUEST pti=>second
send PDN-CONNECTIVITY-REJECT pti=@second cause=26 back-off-timer-value=1h
observe refused allocate-bearer back-off t3396 after 8s
silence 1min
