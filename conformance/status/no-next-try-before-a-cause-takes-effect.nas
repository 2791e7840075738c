case 24.008 4.4.4.7 The end of T3311 is no next try while MM holds a cause that forbids the area

cell A utran rai=RAI-1 nmo=2 serving
ue mode=cs-ps
power on
expect GMM:ATTACH-REQUEST
expect LOCATION-UPDATING-REQUEST
send GMM:ATTACH-REJECT cause=17
release ps
use cs-secure
send LOCATION-UPDATING-REJECT cause=12
check mm=LOCATION-UPDATE-REJECTED T3311=15s gprs-next-try=none
release cs
silence 1min
