case 24.008 4.1.1.6A An unprotected #11 in the home PLMN forbids only the area

use cs-updating
send LOCATION-UPDATING-REJECT cause=11
release
check forbidden-plmns=none forbidden-las-for-roaming=LAI-3 T3247=30min..1h
cells A=suitable
expect LOCATION-UPDATING-REQUEST on A mobile-identity=IMSI-1
