case 24.301 6.3.3 a A request lost on the way to a new tracking area follows the update

use registered-and-connected on A
user connect ims
expect PDN-CONNECTIVITY-REQUEST pti=>first
cells B=suitable
handover B undelivered
expect TRACKING-AREA-UPDATE-REQUEST on B
send TRACKING-AREA-UPDATE-ACCEPT
expect PDN-CONNECTIVITY-REQUEST apn=ims pti=@first

# In the same area it is repeated at once, and once only.
undelivered
expect PDN-CONNECTIVITY-REQUEST apn=ims pti=@first
silence 7s
