case 24.008 4.7.4.1 An MS attached for emergency bearer services detaches when its user asks

use gmm-cells
usim forbidden-plmns=002-01
cells D=serving
power on
user connect emergency=yes
expect ATTACH-REQUEST attach-type.value=emergency-attach
use gprs-accept-attach
expect ACTIVATE-PDP-CONTEXT-REQUEST
send ACTIVATE-PDP-CONTEXT-ACCEPT
user detach
expect DETACH-REQUEST detach-type=gprs-detach
send DETACH-ACCEPT
check gmm=DEREGISTERED bearers=none
