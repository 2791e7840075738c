# A UE of all technologies that is switched off with an identity and keys for each system of its
# mode. It attached on U, a 2G or 3G cell in RAI-1, and last on A. Both cells are off.
# Fields go to the ATTACH ACCEPT in LTE.
param mode rat=utran nmo=2 ...
param mode in ps cs-ps
param rat in utran geran
ue mode=$mode rats=eutran,utran,geran
cell U $rat rai=RAI-1 nmo=2
use gprs-registered on U p-tmsi-signature=SIGNATURE-1
cells U=off
power off
cell U nmo=$nmo
use switched-off on A $...
cells A=off
