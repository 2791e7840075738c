case 24.008 4.4.4.9 After a reject for congestion the location update waits for T3246

cell A utran lac=1 serving
ue mode=cs
power on
expect LOCATION-UPDATING-REQUEST
use cs-secure
send LOCATION-UPDATING-REJECT cause=22 t3246=5min
release
check cs-waiting=update,T3246 cs-waiting-end=5min cs-waiting-clause=24.008:4.4.4.9
silence 2min
check cs-waiting=update,T3246 cs-waiting-end=3min
expect LOCATION-UPDATING-REQUEST after 3min
