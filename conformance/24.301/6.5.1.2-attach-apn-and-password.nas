case 24.301 6.5.1.2 and 6.6.1.2 The attach APN and password go only under protection

ue apn=iot login=pap:me:pw pdn-type=ipv4
use attaching on A containing PDN-CONNECTIVITY-REQUEST esm-information-transfer-flag=1 apn=absent pco=absent
send raw 0201d9 plain
silence 5s
use secure
send raw 0201d9 plain
send raw 0201d9
expect ESM-INFORMATION-RESPONSE header=ciphered ebi=0 pti=1 apn=iot
    pco=pap:0x0100000a026d65027077,ipcp:0x01000010810600000000830600000000,dns-ipv4,address-via-nas,ipv4-mtu
send ATTACH-ACCEPT
expect ATTACH-COMPLETE containing ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-ACCEPT
check apns=iot
