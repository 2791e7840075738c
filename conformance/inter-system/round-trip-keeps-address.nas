case inter-system LTE to 3G to 2G and back, with one IP address throughout

use on-lte
release
check bearer-5.address=10.0.0.5,::5

cells A=off U=serving
expect ROUTING-AREA-UPDATE-REQUEST on U p-tmsi-type=mapped pdp-context-status=5
use accept-rau
release
check gmm=GMM-REGISTERED.NORMAL-SERVICE emm=EMM-REGISTERED.NO-CELL-AVAILABLE
check bearer-5.address=10.0.0.5,::5
user data
expect GMM:SERVICE-REQUEST service-type=data
integrity ps
bearers
release

cells U=off G=serving
expect ROUTING-AREA-UPDATE-REQUEST on G p-tmsi-type=native old-routing-area-identification=RAI-1
    pdp-context-status=5
use accept-rau
check bearer-5.address=10.0.0.5,::5

cells G=off A=serving
expect TRACKING-AREA-UPDATE-REQUEST on A old-guti-type=mapped eps-bearer-context-status=5
send TRACKING-AREA-UPDATE-ACCEPT guti=GUTI-2
expect TRACKING-AREA-UPDATE-COMPLETE
release
check emm=EMM-REGISTERED.NORMAL-SERVICE gmm=GMM-REGISTERED.NO-CELL-AVAILABLE
use service-request
check bearers=5 bearer-5.address=10.0.0.5,::5 bearer-5.apn=internet
