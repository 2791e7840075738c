case 24.301 5.3.11 A sleeping UE reports a new tracking area only when it wakes

ue active-time=1min
use registered t3324=0s
cells A=off B=serving
silence 1h
user data
expect TRACKING-AREA-UPDATE-REQUEST on B eps-update-type=ta-updating eps-update-type.active-flag=1
