case 24.301 5.2.2.2.1 The USIM and the cell decide the first substate

usim forbidden-plmns=001-02
power on
check emm=DEREGISTERED.NO-CELL-AVAILABLE
cells G=serving
wait 5min
check emm=DEREGISTERED.LIMITED-SERVICE
usim remove
check emm=DEREGISTERED.NO-IMSI
power off
check emm=NULL
