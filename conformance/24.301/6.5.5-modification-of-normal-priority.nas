case 24.301 6.5.5 Under a T3396 of low priority, only a connection of normal priority is modified

vary mode in ps cs-ps
ue mode=$mode
usim low-priority=yes dual-priority=yes
use registered-and-connected on A
user connect iot normal-priority=yes
expect PDN-CONNECTIVITY-REQUEST ebi=0 pti!=0|255 header=ciphered others=absent
    request-type=initial-request pdn-type=ipv4v6 apn=iot pco=present device-properties.low-priority=0
send ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST ebi=6
expect ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-ACCEPT ebi=6 pti=0 header=ciphered others=absent
use dedicated-bearer ebi=7 linked=6
user connect iot
expect PDN-CONNECTIVITY-REQUEST ebi=0 pti!=0|255 header=ciphered others=absent
    request-type=initial-request pdn-type=ipv4v6 apn=iot pco=present device-properties.low-priority=1
send ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST ebi=8
expect ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-ACCEPT ebi=8 pti=0 header=ciphered others=absent
use dedicated-bearer ebi=9 linked=8

let tft=replace-filters,1;both;10;protocol:6
user modify-bearer 9 tft=$tft
expect BEARER-RESOURCE-MODIFICATION-REQUEST ebi=0 pti!=0|255 header=ciphered others=absent
    eps-bearer-identity-for-packet-filter=9 traffic-flow-aggregate=$tft
    device-properties.low-priority=1
send BEARER-RESOURCE-MODIFICATION-REJECT cause=26 back-off-timer-value=1h
user modify-bearer 9 tft=$tft
observe refused modify-bearer back-off t3396
user modify-bearer 7 tft=$tft
expect BEARER-RESOURCE-MODIFICATION-REQUEST ebi=0 pti!=0|255 header=ciphered others=absent
    eps-bearer-identity-for-packet-filter=7 traffic-flow-aggregate=$tft
    device-properties.low-priority=0
send MODIFY-EPS-BEARER-CONTEXT-REQUEST ebi=7 tft=$tft
expect MODIFY-EPS-BEARER-CONTEXT-ACCEPT ebi=7 pti=0 header=ciphered others=absent
