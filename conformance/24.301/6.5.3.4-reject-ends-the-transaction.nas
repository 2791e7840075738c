case 24.301 6.5.3.4 A rejected allocation stops T3480 and frees its PTI

vary mode in ps cs-ps
ue mode=$mode
use registered-and-connected on A
user allocate-bearer 5 eps-qos=1 tft=create,0;both;10;protocol:17
expect BEARER-RESOURCE-ALLOCATION-REQUEST ebi=0 pti!=0|255 header=ciphered others=absent
    linked-ebi=5 traffic-flow-aggregate=create,0;both;10;protocol:17
    required-traffic-flow-qos=1 pti=>first
send BEARER-RESOURCE-ALLOCATION-REJECT cause=111
observe refused allocate-bearer session-rejected 111
check T3480=stopped
send ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-REQUEST ebi=9 linked-ebi=5 pti=@first
expect ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-REJECT ebi=9 pti=0 cause=47 header=ciphered others=absent
silence
