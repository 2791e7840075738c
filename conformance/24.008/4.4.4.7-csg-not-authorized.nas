case 24.008 4.4.4.7 Cause #25 takes the group off the list, but only if protected

usim allowed-csgs=001-01:2
use cs-idle
cell B csg=2
cells A=suitable B=serving
expect LOCATION-UPDATING-REQUEST on B
send LOCATION-UPDATING-REJECT cause=25
check mm=LOCATION-UPDATING-INITIATED
integrity cs
send LOCATION-UPDATING-REJECT cause=25
release
expect LOCATION-UPDATING-REQUEST on A location-updating-type=normal mobile-identity=TMSI-1
check csgs=none
