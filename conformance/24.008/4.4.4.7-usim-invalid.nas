case 24.008 4.4.4.7 Causes #2, #3 and #6 leave only emergency calls, by IMEI

vary cause in 2 3 6
use cs-updating
integrity cs
send LOCATION-UPDATING-REJECT cause=$cause
check mm=LOCATION-UPDATE-REJECTED T3240=10s
release
check mm=MM-IDLE.NO-IMSI cs-status=denied cs-cause=$cause lai=none tmsi=none
cells B=off A=serving
page cs IMSI-1
silence 2h
user open emergency-call
expect CM-SERVICE-REQUEST mobile-identity.type=imei cksn=none
