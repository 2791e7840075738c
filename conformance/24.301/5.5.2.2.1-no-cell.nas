case 24.301 5.5.2.2.1 With no cell the UE detaches locally

use registered
cells A=off
user detach
check emm=DEREGISTERED.NO-CELL-AVAILABLE bearers=none
cells A=serving
silence 1h
