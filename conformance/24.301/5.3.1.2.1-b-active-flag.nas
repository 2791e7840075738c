case 24.301 5.3.1.2.1 An update with the active flag starts no T3440

ue active-time=1min
use registered t3324=0s
cells A=off B=serving
user data
expect TRACKING-AREA-UPDATE-REQUEST eps-update-type.active-flag=1
send TRACKING-AREA-UPDATE-ACCEPT
check T3440=stopped
