case 24.301 6.5.4.5 b and c A modification ends with its bearer

variant b
variant c
vary mode in ps cs-ps
ue mode=$mode
use registered-and-connected on A
use dedicated-bearer
user modify-bearer 7 tft=replace-filters,1;both;10;protocol:6
expect BEARER-RESOURCE-MODIFICATION-REQUEST ebi=0 pti!=0|255 header=ciphered others=absent
    eps-bearer-identity-for-packet-filter=7 traffic-flow-aggregate=replace-filters,1;both;10;protocol:6
if b
    send BEARER-RESOURCE-MODIFICATION-REJECT cause=43
    observe refused modify-bearer session-rejected 43
else
    send DEACTIVATE-EPS-BEARER-CONTEXT-REQUEST ebi=7 pti=0
    expect DEACTIVATE-EPS-BEARER-CONTEXT-ACCEPT ebi=7 pti=0 header=ciphered others=absent
    observe refused modify-bearer session-rejected 36
end
check bearers=5 T3481=stopped
send MODIFY-EPS-BEARER-CONTEXT-REQUEST ebi=7 pti=0
expect MODIFY-EPS-BEARER-CONTEXT-REJECT ebi=7 pti=0 cause=43 header=ciphered others=absent
silence
