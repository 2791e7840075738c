case 24.301 6.5.4.3 The network answers a modification with a new bearer

vary mode in ps cs-ps
ue mode=$mode
use registered-and-connected on A
use dedicated-bearer
user modify-bearer 7 tft=replace-filters,1;both;10;protocol:6
expect BEARER-RESOURCE-MODIFICATION-REQUEST ebi=0 pti!=0|255 header=ciphered others=absent
    eps-bearer-identity-for-packet-filter=7 traffic-flow-aggregate=replace-filters,1;both;10;protocol:6
send ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-REQUEST ebi=8 linked-ebi=5
    tft=create,1;both;11;protocol:6
expect ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-ACCEPT ebi=8 pti=0 header=ciphered others=absent
check T3481=stopped bearers=5,7,8
silence
