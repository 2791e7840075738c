case 24.301 5.5.1.3.5 After #7 the UE goes to 3G for circuit services, and stays there

cell U utran rai=RAI-1
ue mode=cs-ps
use attaching
cells U=suitable
use secure
send ATTACH-REJECT cause=7
expect LOCATION-UPDATING-REQUEST on U
use cs-accept-update
release
silence 3h
check cell=U
