case 24.301 6.5.4.4 A rejected modification stops T3481, frees its PTI and leaves the bearer

vary mode in ps cs-ps
ue mode=$mode
use registered-and-connected on A
use dedicated-bearer
user modify-bearer 7 tft=replace-filters,1;both;10;protocol:6
expect BEARER-RESOURCE-MODIFICATION-REQUEST ebi=0 pti!=0|255 header=ciphered others=absent
    eps-bearer-identity-for-packet-filter=7 traffic-flow-aggregate=replace-filters,1;both;10;protocol:6
    pti=>first
send BEARER-RESOURCE-MODIFICATION-REJECT cause=111
observe refused modify-bearer session-rejected 111
check T3481=stopped bearers=5,7
send ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-REQUEST ebi=9 linked-ebi=5 pti=@first
expect ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-REJECT ebi=9 pti=0 cause=47 header=ciphered others=absent
silence
