case 24.301 6.5.3.5 b and c An allocation ends with its connection

variant b
variant c
vary mode in ps cs-ps
ue mode=$mode
use two-pdns
use dedicated-bearer linked=6
user allocate-bearer 6 eps-qos=1 tft=create,0;both;11;protocol:6
expect BEARER-RESOURCE-ALLOCATION-REQUEST ebi=0 pti!=0|255 header=ciphered others=absent
    linked-ebi=6 traffic-flow-aggregate=create,0;both;11;protocol:6
    required-traffic-flow-qos=1
if b
    send BEARER-RESOURCE-ALLOCATION-REJECT cause=43
    observe refused allocate-bearer session-rejected 43
else
    send DEACTIVATE-EPS-BEARER-CONTEXT-REQUEST ebi=6 pti=0
    expect DEACTIVATE-EPS-BEARER-CONTEXT-ACCEPT ebi=6 pti=0 header=ciphered others=absent
    observe refused allocate-bearer session-rejected 36
end
check bearers=5 T3480=stopped
send MODIFY-EPS-BEARER-CONTEXT-REQUEST ebi=6 pti=0
expect MODIFY-EPS-BEARER-CONTEXT-REJECT ebi=6 pti=0 cause=43 header=ciphered others=absent
silence
