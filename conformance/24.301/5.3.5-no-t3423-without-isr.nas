case 24.301 5.3.5 T3412 expires with no cell, and without ISR no T3423 follows

cell U utran rai=RAI-1
use registered t3412=6min
cells A=off
wait 6min
check emm=REGISTERED.NO-CELL-AVAILABLE T3423=stopped
