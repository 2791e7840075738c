case 24.301 6.5.3.3 The network grants resources with a new bearer, or with a modified one

vary mode in ps cs-ps
ue mode=$mode
use registered on A
user allocate-bearer 5 eps-qos=1,gbr-ul:32kbps,gbr-dl:32kbps tft=create,0;both;10;remote-port:5060
expect EMM:SERVICE-REQUEST establishment=mo-data ksi-and-sequence-number.ksi=1
bearers
expect BEARER-RESOURCE-ALLOCATION-REQUEST ebi=0 pti!=0|255 header=ciphered others=absent
    linked-ebi=5 traffic-flow-aggregate=create,0;both;10;remote-port:5060
    required-traffic-flow-qos=1,gbr-ul:32kbps,gbr-dl:32kbps
check T3480=8s
send ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-REQUEST ebi=6
expect ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-ACCEPT ebi=6 pti=0 header=ciphered others=absent
check T3480=stopped
user allocate-bearer 6 eps-qos=8 tft=create,0;uplink;11;protocol:6
expect BEARER-RESOURCE-ALLOCATION-REQUEST ebi=0 pti!=0|255 header=ciphered others=absent
    linked-ebi=5 traffic-flow-aggregate=create,0;uplink;11;protocol:6
    required-traffic-flow-qos=8
send MODIFY-EPS-BEARER-CONTEXT-REQUEST ebi=6 tft=add-filters,2;uplink;11;protocol:6
expect MODIFY-EPS-BEARER-CONTEXT-ACCEPT ebi=6 pti=0 header=ciphered others=absent
check T3480=stopped bearers=5,6
silence
