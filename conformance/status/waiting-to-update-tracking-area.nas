case 24.301 5.5.3.2.6 A tracking area update waits for barring to end, for the answer, and for T3411

use registered on A
check eps-waiting=none
cell B barred-ps=0..9
cells A=off B=serving
check eps-waiting=update,barred eps-waiting-end=none
    eps-waiting-trigger=24.301:5.5.3.2.2 eps-waiting-clause=24.301:5.5.3.2.6
silence 1min
cell B barred-ps=none
expect TRACKING-AREA-UPDATE-REQUEST
check eps-waiting=update,answer eps-waiting-end=15s eps-waiting-trigger=24.301:5.5.3.2.2
observe release after 15s
check eps-waiting=update,T3411 eps-waiting-end=10s
expect TRACKING-AREA-UPDATE-REQUEST after 10s
send TRACKING-AREA-UPDATE-ACCEPT
check eps-waiting=none
