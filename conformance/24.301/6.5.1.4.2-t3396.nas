case 24.301 6.5.1.4.2 T3396 holds one APN, in any PLMN and across a restart

vary restart in off cut

use registered-and-connected on A
user connect ims
expect PDN-CONNECTIVITY-REQUEST
1 send PDN-CONNECTIVITY-REJECT cause=26 back-off-timer-value=10min
user connect mms
expect PDN-CONNECTIVITY-REQUEST apn=mms
send PDN-CONNECTIVITY-REJECT cause=26
power $restart
if $restart=off
    expect DETACH-REQUEST
end
wait 4min
cells A=off
use registered-and-connected on G
check T3396=6min
user connect ims
observe refused connect back-off t3396
silence 10min from 1
user connect ims
expect PDN-CONNECTIVITY-REQUEST apn=ims
