case 24.301 5.5.2.2.3 An IMSI detach keeps EPS, and an update undoes it

ue mode=cs-ps rats=eutran,utran,geran
use registered
1  user detach cs
   use detach-request mode=cs-ps type=imsi-detach
   check emm=REGISTERED.IMSI-DETACH-INITIATED
   send DETACH-ACCEPT
   check emm=REGISTERED.NORMAL-SERVICE bearers=5
   observe release after 10s                     # 5.3.1.2.1 c
2  page cs GUTI-1
   silence
   page ps
   expect SERVICE-REQUEST
   bearers
   release
3  cells A=off B=serving
   use update-request mode=cs-ps rats=all type=ta-updating
   send TRACKING-AREA-UPDATE-ACCEPT
   release
4  user attach
   use update-request mode=cs-ps rats=all type=imsi-attach tai=TAI-2
