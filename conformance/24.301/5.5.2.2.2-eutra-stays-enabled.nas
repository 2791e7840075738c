case 24.301 5.5.2.2.2 A UE that wants no circuit services stays in LTE after its detach

vary mode in ps cs-ps
cell U utran rai=RAI-1
ue mode=$mode
use registered
cells U=suitable
user detach
expect DETACH-REQUEST
send DETACH-ACCEPT
release
silence
check cell=A emm=DEREGISTERED.NORMAL-SERVICE
