case 24.301 6.5.3.5 a An unanswered allocation is repeated four times

vary mode in ps cs-ps
ue mode=$mode
use registered-and-connected on A
user allocate-bearer 5 eps-qos=1 tft=create,0;both;10;protocol:17
expect BEARER-RESOURCE-ALLOCATION-REQUEST ebi=0 pti!=0|255 header=ciphered others=absent
    linked-ebi=5 traffic-flow-aggregate=create,0;both;10;protocol:17
    required-traffic-flow-qos=1 pti=>first
repeat 4
    expect BEARER-RESOURCE-ALLOCATION-REQUEST ebi=0 pti=@first header=ciphered others=absent
        linked-ebi=5 traffic-flow-aggregate=create,0;both;10;protocol:17
        required-traffic-flow-qos=1 after 8s
end
observe refused allocate-bearer no-answer after 8s
silence
send ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-REQUEST ebi=9 linked-ebi=5 pti=@first
expect ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-REJECT ebi=9 pti=0 cause=47 header=ciphered others=absent
