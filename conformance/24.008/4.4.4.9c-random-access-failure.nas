case 24.008 4.4.4.9 c One random access failure starts T3213, and the second counts

use cs-idle rat=geran
refuse random-access-failed
cells A=off B=serving
check T3213=4s tmsi=TMSI-1
refuse random-access-failed
wait 4s
check T3211=15s tmsi=none mm=MM-IDLE.ATTEMPTING-TO-UPDATE
expect LOCATION-UPDATING-REQUEST after 15s mobile-identity=IMSI-1
