case 24.008 4.7.4.1 A GPRS detach disables E-UTRA, in operation modes A and B only

variant mode-a mode=cs-ps cell=A
variant mode-c mode=ps cell=L
use gmm-cells
cell L eutran tai=TAI-1
ue mode=$mode
use gprs-registered on A
user detach ps
expect DETACH-REQUEST detach-type=gprs-detach
send DETACH-ACCEPT
release
cells A=suitable L=serving
silence
check cell=$cell
