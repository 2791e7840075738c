case deep sleep A UE that wakes in another tracking area updates there, and not on its old cell

use registered t3412=1h
power suspend
cells A=off B=serving
wait 2h
power resume
expect TRACKING-AREA-UPDATE-REQUEST on B eps-update-type=ta-updating header=integrity count=2
