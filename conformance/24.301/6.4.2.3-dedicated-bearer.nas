case 24.301 6.4.2.3 A dedicated bearer joins its connection, and the host gets its TFT

vary qci in 1 66
vary mode in ps cs-ps
ue mode=$mode
use registered on A
page
expect EMM:SERVICE-REQUEST establishment=mt-access
bearers
let qos=$qci,mbr-ul:64kbps,mbr-dl:64kbps,gbr-ul:32kbps,gbr-dl:32kbps
send ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-REQUEST ebi=6 linked-ebi=5 pti=0
    eps-qos=$qos tft=0x21310a023011
expect ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-ACCEPT ebi=6 pti=0 header=ciphered others=absent
observe payload tft 6 0x21310a023011
check bearers=5,6 bearer-6.default=5 bearer-6.apn=internet bearer-6.eps-qos=$qos
send MODIFY-EPS-BEARER-CONTEXT-REQUEST ebi=6
expect MODIFY-EPS-BEARER-CONTEXT-ACCEPT ebi=6 pti=0 header=ciphered others=absent
