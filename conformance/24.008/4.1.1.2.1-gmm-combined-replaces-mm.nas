case 24.008 4.1.1.2.1 In mode I, MM neither attaches nor runs T3212

vary rat in utran geran
vary att in yes no
cell A $rat rai=RAI-1 nmo=1 att=$att t3212=6min
ue mode=cs-ps
cells A=serving
power on
expect ATTACH-REQUEST attach-type=combined-attach
check mm=LOCATION-UPDATING-PENDING
use gprs-accept-attach ms-identity=TMSI-1
release
check mm=MM-IDLE.NORMAL-SERVICE lai=LAI-1 tmsi=TMSI-1 cs-update-status=updated T3212=stopped
silence 1h
power off
expect DETACH-REQUEST detach-type=combined-detach,power-off
