case 24.301 5.5.2.2.4 A call that is announced during a detach is ignored

cell U utran rai=RAI-1
ue mode=cs-ps
use registered
user detach cs
expect DETACH-REQUEST
send CS-SERVICE-NOTIFICATION
send DETACH-ACCEPT
silence
