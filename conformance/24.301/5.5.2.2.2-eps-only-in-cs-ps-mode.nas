case 24.301 5.5.2.2.2 After a detach from EPS alone the UE goes to 2G or 3G for circuit services

vary rat in utran geran
cell U $rat rai=RAI-1
ue mode=cs-ps
use registered
cells U=suitable
user detach ps
use detach-request mode=cs-ps type=eps-detach
send DETACH-ACCEPT
# The status is U2, so the update is a normal one even in the UE's own location area.
use location-update-request rat=$rat type=normal id=TMSI-1 lai=LAI-1
use cs-accept-update
release
silence 1h
check cell=U
