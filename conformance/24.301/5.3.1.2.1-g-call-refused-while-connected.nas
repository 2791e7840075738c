case 24.301 5.3.1.2.1 #39 starts no T3440 if the request was made in EMM-CONNECTED mode

cell U utran rai=RAI-1
ue mode=cs-ps voice-centric=yes
use attaching
use accept-attach
cells U=suitable
user call
expect EXTENDED-SERVICE-REQUEST establishment=none
send SERVICE-REJECT cause=39 t3442=2min
check T3440=stopped connected=yes cell=A
