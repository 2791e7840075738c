case 24.301 5.5.2.2.2 After a detach from EPS alone the UE goes to 3G for circuit services

cell U utran rai=RAI-1
ue mode=cs-ps
use registered
cells U=suitable
user detach ps
expect DETACH-REQUEST detach-type=eps-detach
send DETACH-ACCEPT
expect LOCATION-UPDATING-REQUEST on U
