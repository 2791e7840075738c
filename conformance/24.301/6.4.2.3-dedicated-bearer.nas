case 24.301 6.4.2.3 A dedicated bearer joins its connection, and the host gets its TFT

use registered-and-connected on A
send ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-REQUEST ebi=6 linked-ebi=5
    eps-qos=1,mbr-ul:64kbps,mbr-dl:64kbps,gbr-ul:32kbps,gbr-dl:32kbps tft=0x21310a023011
expect ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-ACCEPT ebi=6 pti=0
observe payload tft 6 0x21310a023011
check bearers=5,6 bearer-6.default=5 bearer-6.apn=internet
