case 24.008 4.7.3.1.3 An accept with no new P-TMSI needs no COMPLETE, and its lists are stored

use gmm-cells
usim p-tmsi=P-TMSI-2 rai=RAI-4 gprs-update-status=updated forbidden-plmns=001-03
use gprs-attaching on A
use gprs-secure
send ATTACH-ACCEPT allocated-p-tmsi=absent equivalent-plmns=001-02,001-03
    emergency-number-list=0x030111f2
observe payload emergency-numbers
check p-tmsi=P-TMSI-2 rai=RAI-1 equivalent-plmns=001-01,001-02
silence
