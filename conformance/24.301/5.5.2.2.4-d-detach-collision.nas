case 24.301 5.5.2.2.4 The network's detach ends the UE's own, and brings no new attach

ue mode=cs-ps
use registered
user detach
expect DETACH-REQUEST
send DETACH-REQUEST detach-type=imsi-detach
expect DETACH-ACCEPT
check emm=DEREGISTERED-INITIATED
send DETACH-REQUEST detach-type=re-attach-required
expect DETACH-ACCEPT
release
silence 1h
check emm=DEREGISTERED
