case 24.301 5.5.2.2.4 The network's detach ends the UE's own, and brings no new attach

vary mode in ps cs-ps
vary type in re-attach-required re-attach-not-required
ue mode=$mode
use registered
user detach
use detach-request mode=$mode
send DETACH-REQUEST detach-type=imsi-detach
expect DETACH-ACCEPT header=ciphered others=absent
check emm=DEREGISTERED-INITIATED
send DETACH-REQUEST detach-type=$type
expect DETACH-ACCEPT header=ciphered others=absent
check T3421=stopped bearers=none
release
silence 1h
check emm=DEREGISTERED
