case 24.008 4.2.2.2 After "abnormal release, unspecified" a new cell does not end the wait

use cs-idle rat=geran
cell B2 geran lai=LAI-3
cells A=off B=serving
expect LOCATION-UPDATING-REQUEST
release abnormal
cells B=suitable B2=serving
expect LOCATION-UPDATING-REQUEST on B2 after 15s
