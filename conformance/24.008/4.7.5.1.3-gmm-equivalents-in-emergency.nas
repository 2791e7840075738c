case 24.008 4.7.5.1.3 Forbidden PLMNs stay equivalent until the emergency connection ends

use gmm-cells
usim forbidden-plmns=001-03
use gprs-registered-and-connected on A
user connect emergency=yes
expect ACTIVATE-PDP-CONTEXT-REQUEST
send ACTIVATE-PDP-CONTEXT-ACCEPT
cells B=suitable
handover B
expect ROUTING-AREA-UPDATE-REQUEST
send ROUTING-AREA-UPDATE-ACCEPT equivalent-plmns=001-02,001-03
check equivalent-plmns=001-01,001-02,001-03
send DEACTIVATE-PDP-CONTEXT-REQUEST
expect DEACTIVATE-PDP-CONTEXT-ACCEPT
check equivalent-plmns=001-01,001-02
