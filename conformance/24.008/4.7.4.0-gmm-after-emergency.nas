case 24.008 4.7.4.0 Once its emergency is over, the MS attaches for normal service

use gmm-cells
usim forbidden-plmns=002-01
cells D=serving
power on
user connect emergency=yes
expect ATTACH-REQUEST attach-type.value=emergency-attach mobile-identity=IMSI-1
use gprs-accept-attach
expect ACTIVATE-PDP-CONTEXT-REQUEST
send ACTIVATE-PDP-CONTEXT-ACCEPT
check forbidden-plmns=002-01 usim.p-tmsi=none
send DEACTIVATE-PDP-CONTEXT-REQUEST
expect DEACTIVATE-PDP-CONTEXT-ACCEPT
release
cells D=off A=serving
expect ATTACH-REQUEST on A within 1min attach-type=gprs-attach mobile-identity=IMSI-1
