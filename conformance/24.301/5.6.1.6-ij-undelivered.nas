case 24.301 5.6.1.6 A lost request is sent again, or in a new area an update is

use registered tai-list=TAI-1,TAI-2
cells B=suitable C=suitable
user data
expect SERVICE-REQUEST
undelivered
expect SERVICE-REQUEST
handover B undelivered
expect SERVICE-REQUEST on B
handover C undelivered
expect TRACKING-AREA-UPDATE-REQUEST on C eps-update-type.active-flag=1
