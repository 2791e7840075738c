case 24.301 5.3.1.2.1 An emergency ends T3440 at once

use registered
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST
send TRACKING-AREA-UPDATE-ACCEPT
user connect emergency=yes
observe release
expect SERVICE-REQUEST establishment=emergency-call
