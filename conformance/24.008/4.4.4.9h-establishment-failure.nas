case 24.008 4.4.4.9 h In 3G the first failure to connect counts

use cs-idle
refuse random-access-failed
cells A=off B=serving
check T3213=stopped
expect LOCATION-UPDATING-REQUEST after 15s mobile-identity=IMSI-1
