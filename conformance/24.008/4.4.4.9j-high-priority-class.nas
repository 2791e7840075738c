case 24.008 4.4.4.9 j T3246 does not hold back access classes 11 to 15

usim access-classes=0,11
use cs-updating
integrity cs
send LOCATION-UPDATING-REJECT cause=22 t3246=10min
release
expect LOCATION-UPDATING-REQUEST
