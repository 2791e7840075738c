case 24.301 5.5.3.2.6 Within the service gap an update has no active flag, and starts no new gap

ue service-gap-control=yes active-time=1min
use registered t3447=10min t3324=0s
wait 1min
cells A=off B=serving
user data
expect TRACKING-AREA-UPDATE-REQUEST on B eps-update-type.active-flag=0
send TRACKING-AREA-UPDATE-ACCEPT t3447=10min
release
observe refused data-pending back-off t3447
check T3447=9min
