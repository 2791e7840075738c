case 24.301 6.5.4.2 and 6.5.4.3 The UE changes a bearer's bit rate, then releases it

vary mode in ps cs-ps
ue mode=$mode
use registered-and-connected on A
use dedicated-bearer
user modify-bearer 7 eps-qos=1,gbr-ul:16kbps,gbr-dl:16kbps tft=no-operation,parameter-3:0x01
expect BEARER-RESOURCE-MODIFICATION-REQUEST ebi=0 pti!=0|255 header=ciphered others=absent
    eps-bearer-identity-for-packet-filter=7 traffic-flow-aggregate=no-operation,parameter-3:0x01
    required-traffic-flow-qos=1,gbr-ul:16kbps,gbr-dl:16kbps
check T3481=8s
send MODIFY-EPS-BEARER-CONTEXT-REQUEST
expect MODIFY-EPS-BEARER-CONTEXT-ACCEPT ebi=7 pti=0 header=ciphered others=absent
check T3481=stopped
user release-bearer 7
expect BEARER-RESOURCE-MODIFICATION-REQUEST ebi=0 pti!=0|255 header=ciphered others=absent
    eps-bearer-identity-for-packet-filter=7 traffic-flow-aggregate=delete-filters,1 cause=36
send DEACTIVATE-EPS-BEARER-CONTEXT-REQUEST
expect DEACTIVATE-EPS-BEARER-CONTEXT-ACCEPT ebi=7 pti=0 header=ciphered others=absent
check bearers=5 T3481=stopped
send MODIFY-EPS-BEARER-CONTEXT-REQUEST ebi=7 pti=0
expect MODIFY-EPS-BEARER-CONTEXT-REJECT ebi=7 pti=0 cause=43 header=ciphered others=absent
