case 24.301 5.4.4.5 A lost IDENTITY RESPONSE starts the update again

use registered
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST
send IDENTITY-REQUEST
expect IDENTITY-RESPONSE
undelivered
expect TRACKING-AREA-UPDATE-REQUEST
