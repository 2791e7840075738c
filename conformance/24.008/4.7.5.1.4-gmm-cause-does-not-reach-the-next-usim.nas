case 24.008 4.7.5.1.4 A cause that waits for the end of a call is for the USIM that got it

use gmm-cells nmo=2
ue mode=cs-ps
use gprs-registered on A
use cs-call
handover A rac=2
expect ROUTING-AREA-UPDATE-REQUEST
integrity ps
send ROUTING-AREA-UPDATE-REJECT cause=12
release ps
handover A lac=5
expect ATTACH-REQUEST
usim new imsi=IMSI-2 tmsi=TMSI-2 lai=LAI-1 cs-update-status=updated
expect DETACH-REQUEST
expect IMSI-DETACH-INDICATION
expect ATTACH-REQUEST
release cs
expect LOCATION-UPDATING-REQUEST mobile-identity=TMSI-2 lai=LAI-1
