case 24.008 4.2.4 The substates of GMM-DEREGISTERED

use gmm-cells
ue auto-attach=no
usim forbidden-plmns=002-01
check gmm=NULL
power on
check gmm=DEREGISTERED.NO-CELL-AVAILABLE
cells D=serving
check gmm=DEREGISTERED.LIMITED-SERVICE
cells D=off A=serving
check gmm=DEREGISTERED.NORMAL-SERVICE
usim remove
check gmm=DEREGISTERED.NO-IMSI
usim insert
user attach
expect ATTACH-REQUEST
