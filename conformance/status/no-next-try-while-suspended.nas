case 24.008 4.2.4.2.8 The end of T3311 is no next try while a circuit connection suspends GPRS

cell A geran rai=RAI-1 nmo=2 serving
ue mode=cs-ps
power on
expect GMM:ATTACH-REQUEST
expect LOCATION-UPDATING-REQUEST
send GMM:ATTACH-REJECT cause=17
check gmm=DEREGISTERED.SUSPENDED T3311=15s gprs-status=searching gprs-next-try=none
use cs-accept-update
release cs
check gprs-next-try=15s
expect GMM:ATTACH-REQUEST after 15s
