case 24.301 5.6.1.6 A CS fallback is asked for again after the update

cell U utran rai=RAI-1
ue mode=cs-ps
use registered
user call
expect EXTENDED-SERVICE-REQUEST
cells B=suitable
handover B
expect TRACKING-AREA-UPDATE-REQUEST eps-update-type.active-flag=1
send TRACKING-AREA-UPDATE-ACCEPT
expect EXTENDED-SERVICE-REQUEST establishment=none
