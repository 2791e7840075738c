case 24.008 4.4.3 An IMSI attach that had to wait is dropped if the cell no longer asks for it

usim tmsi=TMSI-1 lai=LAI-1 cs-update-status=updated
use cs-cells barred-cs=0..9
cells A=serving
power on
cell A att=no barred-cs=none
silence
check mm=MM-IDLE.NORMAL-SERVICE
