case 24.301 5.5.3.2.6 During an update a GUTI REALLOCATION COMMAND is ignored

use registered
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST
send GUTI-REALLOCATION-COMMAND guti=GUTI-3
send TRACKING-AREA-UPDATE-ACCEPT
check guti=GUTI-1
