case 24.301 5.5.1.2.4 Unsecured redirection to GERAN needs an accept of this PLMN that allows it

use attaching
check unsecured-redirection=no
use accept-attach
release
check unsecured-redirection=yes
cells A=off G=serving
expect TRACKING-AREA-UPDATE-REQUEST on G within 5min
check unsecured-redirection=no
send TRACKING-AREA-UPDATE-ACCEPT network-policy=1
check unsecured-redirection=no
