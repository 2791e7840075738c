case 24.008 4.4.4.9 b An IMMEDIATE ASSIGNMENT REJECT delays the update, and is no failure

use cs-idle rat=geran
refuse barred
cells A=off B=serving
silence 1min
unbar cs
expect LOCATION-UPDATING-REQUEST lai=LAI-1 mobile-identity=TMSI-1
