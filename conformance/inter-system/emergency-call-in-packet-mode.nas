case inter-system A UE with no circuit registration leaves LTE for an emergency call (TS 24.008 4.5.1.5a)

use on-lte
release
cells U=suitable
user call
observe refused open call not-supported
user open emergency-call
expect ROUTING-AREA-UPDATE-REQUEST on U
expect CM-SERVICE-REQUEST on U cm-service-type=emergency-call mobile-identity=IMSI-1
send CM-SERVICE-ACCEPT
observe opened emergency-call
release cs
check mm=NULL
