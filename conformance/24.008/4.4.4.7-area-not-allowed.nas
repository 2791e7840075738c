case 24.008 4.4.4.7 Causes #12, #13 and #15 forbid the area, and only #12 deletes the TMSI

variant 12 cause=12 list=regional-service identity=IMSI-1
variant 13 cause=13 list=roaming identity=TMSI-1
variant 15 cause=15 list=roaming identity=TMSI-1
use cs-updating on V
integrity cs
send LOCATION-UPDATING-REJECT cause=$cause
release
check forbidden-las-for-$list=LAI-2 mm=MM-IDLE.LIMITED-SERVICE cs-update-status=roaming-not-allowed
silence
cells V=off W=serving
expect LOCATION-UPDATING-REQUEST on W within 10min mobile-identity=$identity
