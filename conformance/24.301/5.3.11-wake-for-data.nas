case 24.301 5.3.11 The UE wakes for its user's data, and sleeps again afterwards

ue active-time=1min
use registered t3324=0s
check power-saving=yes
use service-request
check power-saving=no
release
check power-saving=yes
