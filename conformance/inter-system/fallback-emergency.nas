case inter-system An emergency call in another area goes ahead of the update (TS 24.008 4.5.1.5a)

use on-lte mode=cs-ps t3412=1h
release
user open emergency-call
expect EXTENDED-SERVICE-REQUEST service-type=mobile-originating-cs-fallback-emergency-call
use redirect on U2
expect ROUTING-AREA-UPDATE-REQUEST
# TS 24.008 10.5.1.4: the TMSI means nothing in this area.
expect CM-SERVICE-REQUEST cm-service-type=emergency-call mobile-identity=IMSI-1
send CM-SERVICE-ACCEPT
observe opened emergency-call
use accept-rau
# 3G is lost before a location update can follow the call.
cells U2=off A=serving
# TS 24.301 5.5.3.3.2 t.
expect TRACKING-AREA-UPDATE-REQUEST eps-update-type=combined-ta-la-updating-with-imsi-attach
