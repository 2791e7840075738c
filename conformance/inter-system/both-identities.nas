case inter-system The native identity goes along with the mapped one, in each direction

use on-lte
release
cells A=off U=serving
expect ROUTING-AREA-UPDATE-REQUEST
use accept-rau
release
cells U=off A=serving
# TS 24.301 5.5.3.2.2: the native EPS context still protects the request.
expect TRACKING-AREA-UPDATE-REQUEST header=integrity ksi=1 old-guti=001-01:1:0:c0010001
    additional-guti=GUTI-1 last-visited-tai=TAI-1
send TRACKING-AREA-UPDATE-ACCEPT
release
cells A=off U=serving
# TS 24.008 4.7.5.1.1.
expect ROUTING-AREA-UPDATE-REQUEST p-tmsi-type=mapped p-tmsi=c0010001
    additional-mobile-identity=P-TMSI-1 additional-old-routing-area-identification=RAI-1
