case 24.301 5.5.2.3.2 After an IMSI detach by the network the UE attaches to the CS domain again

ue mode=cs-ps
use registered-and-connected
send DETACH-REQUEST detach-type=imsi-detach
expect DETACH-ACCEPT
expect TRACKING-AREA-UPDATE-REQUEST eps-update-type=combined-ta-la-updating-with-imsi-attach
check bearers=5 cs-update-status=not-updated
