case 24.301 5.5.3.2.6 A call that is announced during an update is answered after it

cell U utran rai=RAI-1
ue mode=cs-ps
use registered
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST
send CS-SERVICE-NOTIFICATION
silence 2s
send TRACKING-AREA-UPDATE-ACCEPT
expect EXTENDED-SERVICE-REQUEST service-type=mobile-terminating-cs-fallback csfb-response=accepted establishment=none
