case 24.008 4.7.5.1.5 A routing area update waits for barring to end, for the answer, and for T3311

cell A utran rai=RAI-1
cell B utran rai=RAI-2 barred-ps=0..9
use gprs-registered on A
check gprs-waiting=none
cells A=off B=serving
check gprs-waiting=update,barred gprs-waiting-end=none
    gprs-waiting-trigger=24.008:4.7.5.1 gprs-waiting-clause=24.008:4.7.5.1.5
silence 1min
cell B barred-ps=none
expect ROUTING-AREA-UPDATE-REQUEST
check gprs-waiting=update,answer gprs-waiting-end=15s gprs-waiting-trigger=24.008:4.7.5.1
release
check gprs-waiting=update,T3311 gprs-waiting-end=15s
expect ROUTING-AREA-UPDATE-REQUEST after 15s
integrity
send ROUTING-AREA-UPDATE-ACCEPT
check gprs-waiting=none
