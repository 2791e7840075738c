case 24.008 4.7.4.2.2 In mode II, "re-attach required" does not start T3212

ue mode=cs-ps
cell A utran rai=RAI-1 nmo=2 t3212=6min
use gprs-registered-and-connected on A
use cs-call
check T3212=stopped
send DETACH-REQUEST detach-type=re-attach-required
expect DETACH-ACCEPT
expect ATTACH-REQUEST
check T3212=stopped
