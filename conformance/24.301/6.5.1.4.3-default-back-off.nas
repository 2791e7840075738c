case 24.301 6.5.1.4.3 Four causes hold the APN for 12 minutes, with no timer in the reject

vary cause in 8 27 32 33

use registered-and-connected on A
user connect ims
expect PDN-CONNECTIVITY-REQUEST
send PDN-CONNECTIVITY-REJECT cause=$cause
observe refused connect session-rejected $cause
silence 719s
user connect ims
observe refused connect back-off
silence 1s
user connect ims
expect PDN-CONNECTIVITY-REQUEST apn=ims
