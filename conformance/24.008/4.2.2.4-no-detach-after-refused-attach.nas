case 24.008 4.2.2.4 After cause #2 for its IMSI attach, the MS detaches from GPRS only

usim tmsi=TMSI-1 lai=LAI-1 cs-update-status=updated
ue mode=cs-ps
cell A utran rai=RAI-1 nmo=2 serving
cell B utran rai=RAI-4 nmo=1
power on
expect GMM:ATTACH-REQUEST
expect LOCATION-UPDATING-REQUEST location-updating-type=imsi-attach
use gprs-accept-attach
integrity cs
send LOCATION-UPDATING-REJECT cause=2
release
cells A=off B=serving
expect ROUTING-AREA-UPDATE-REQUEST update-type=ra-updating
use gmm-accept-update
power off
expect DETACH-REQUEST detach-type=gprs-detach
