case 24.301 6.5.1.4.2 A deactivated T3396 holds the APN until switch-off

use registered-and-connected on A
user connect ims
expect PDN-CONNECTIVITY-REQUEST
send PDN-CONNECTIVITY-REJECT cause=26 back-off-timer-value=deactivated
silence 30d
user connect ims
observe refused connect back-off t3396
use switch-off
use registered-and-connected on A
user connect ims
expect PDN-CONNECTIVITY-REQUEST apn=ims
