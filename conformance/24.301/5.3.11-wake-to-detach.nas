case 24.301 5.3.11 A UE that wakes to detach in a new area updates first

ue active-time=1min
use registered t3324=0s
cells A=off B=serving
silence
user detach
expect TRACKING-AREA-UPDATE-REQUEST on B
send TRACKING-AREA-UPDATE-ACCEPT
expect DETACH-REQUEST
