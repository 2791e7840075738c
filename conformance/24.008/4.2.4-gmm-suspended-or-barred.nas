case 24.008 4.2.4 A detached MS is suspended by a call in A/Gb mode, and barring matters only if it would attach

use gmm-cells rat=geran
ue mode=cs-ps
use gprs-registered on A
user detach ps
expect DETACH-REQUEST
send DETACH-ACCEPT
use cs-call
check gmm=DEREGISTERED.SUSPENDED
user hang-up
release
cell A barred-ps=0..9
check gmm=DEREGISTERED.NORMAL-SERVICE
user attach
check gmm=DEREGISTERED.ATTACH-NEEDED
