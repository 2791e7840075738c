case 24.008 4.1.1.1.1 Integrity in the packet domain does not admit an MM accept

ue mode=cs-ps
cell A utran rai=RAI-1 nmo=2 serving
power on
expect GMM:ATTACH-REQUEST
expect LOCATION-UPDATING-REQUEST
use gprs-accept-attach
send LOCATION-UPDATING-ACCEPT mobile-identity=TMSI-1
observe notice discarded unprotected
check mm=LOCATION-UPDATING-INITIATED tmsi=none
