case 33.401 7.2.6.2 KeNB follows the request that brings the radio bearers up

ue mode=cs-ps rats=eutran,utran
use registered
1  cells A=off B=serving
   expect TRACKING-AREA-UPDATE-REQUEST count=2
   send TRACKING-AREA-UPDATE-ACCEPT
   check kenb-count=2
2  send CS-SERVICE-NOTIFICATION
   expect EXTENDED-SERVICE-REQUEST establishment=none count=3
   check kenb-count=3
