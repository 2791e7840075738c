case 24.301 5.5.1.2.2 A registered UE in limited service attaches anew for an emergency

use registered
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST
send TRACKING-AREA-UPDATE-REJECT cause=15
release
user connect emergency=yes
expect ATTACH-REQUEST eps-attach-type=eps-emergency-attach eps-mobile-identity=GUTI-1
use accept-attach
check bearer-5.emergency=yes
