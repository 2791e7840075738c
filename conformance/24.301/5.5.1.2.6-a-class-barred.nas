case 24.301 5.5.1.2.6 The attach waits until the cell no longer bars the UE's class

cell A barred=0..9 serving
power on
silence 1h
check emm=DEREGISTERED.ATTACH-NEEDED
cell A barred=none
expect ATTACH-REQUEST
