case 24.008 4.1.1.1.1 An emergency that had integrity protection in LTE needs it in Iu mode too

use gmm-cells
cell L eutran tai=TAI-1
use gmm-from-lte
user connect emergency=yes
expect EMM:SERVICE-REQUEST
bearers
expect PDN-CONNECTIVITY-REQUEST
send ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST transaction-identifier=0x10
    negotiated-qos=0x0b921f7396fefe742bffff00 negotiated-llc-sapi=3 radio-priority=0x4
expect ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-ACCEPT
release
cells L=off A=serving
expect ROUTING-AREA-UPDATE-REQUEST establishment=emergency-call
send ROUTING-AREA-UPDATE-ACCEPT
observe notice discarded unprotected
check gmm=ROUTING-AREA-UPDATING-INITIATED
