case 24.301 5.4.1.3 The UE takes the new GUTI, and a new TAI list if there is one

use registered-and-connected
send GUTI-REALLOCATION-COMMAND guti=GUTI-2
expect GUTI-REALLOCATION-COMPLETE
check guti=GUTI-2 tai-list=TAI-1
send GUTI-REALLOCATION-COMMAND guti=GUTI-3 tai-list=TAI-1,TAI-2
expect GUTI-REALLOCATION-COMPLETE
release
cells A=off B=serving
silence
check last-tai=TAI-2
cells B=off C=serving
expect TRACKING-AREA-UPDATE-REQUEST old-guti=GUTI-3 last-visited-registered-tai=TAI-2
