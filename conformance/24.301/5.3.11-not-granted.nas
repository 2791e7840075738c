case 24.301 5.3.11 With no T3324 in the accept, or a deactivated one, the UE stays awake

vary t3324 in absent deactivated
ue active-time=1min
use registered t3324=$t3324
silence 1h
check power-saving=no
page
expect SERVICE-REQUEST
