case 24.301 5.1.4 GMM follows EMM's attach and detach

cell U utran rai=RAI-1
use registered-and-connected
check gmm=REGISTERED.NO-CELL-AVAILABLE
user detach
expect DETACH-REQUEST
send DETACH-ACCEPT
check emm=DEREGISTERED gmm=DEREGISTERED
