case 24.008 4.5.1.6 A call is re-established in a new area, and the update waits for its end

vary rat in utran geran
use cs-idle rat=$rat
use cs-call
user allow-reestablishment yes
cells A=off B=serving
observe interrupted
expect CM-RE-ESTABLISHMENT-REQUEST on B establishment=call-re-establishment
    mobile-identity=TMSI-1 lai=LAI-1
integrity cs
observe resumed
silence 1min
user hang-up
release
expect LOCATION-UPDATING-REQUEST on B
