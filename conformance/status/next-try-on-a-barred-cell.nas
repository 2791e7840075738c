case 24.301 5.5.1.2.6 The end of a back-off is no next try on a cell that bars the UE

use attaching on A
send ATTACH-REJECT cause=17 plain
release
cell A barred-ps=0..9
check T3411=10s eps-reason=barred eps-next-try=none
silence 1min
