case 24.008 4.7.3.2.5 In mode I the next try for circuit services is that of GMM

cell A utran rai=RAI-1 nmo=1
ue mode=cs-ps
use gprs-attaching on A
check cs-status=searching cs-next-try=none
release
check cs-status=searching cs-reason=back-off:t3311 cs-next-try=15s
expect GMM:ATTACH-REQUEST after 15s
