case 24.008 4.7.4.1.1 An MS that is asked to attach while its IMSI detach is still owed is searching

cell A geran rai=RAI-1 nmo=1
ue mode=cs-ps
use gprs-registered on A periodic-ra-update-timer=6min
expect ROUTING-AREA-UPDATE-REQUEST within 7min
user detach
user attach
send ROUTING-AREA-UPDATE-ACCEPT
expect GMM:DETACH-REQUEST
check cs-status=searching
