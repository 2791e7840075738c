case 24.301 9.9.4.3 The bit rates of a non-GBR QCI are ignored, and those of an unknown one count

use registered-and-connected
let rates=mbr-ul:64kbps,mbr-dl:64kbps,gbr-ul:32kbps,gbr-dl:32kbps
send ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-REQUEST ebi=6 linked-ebi=5 eps-qos=8,$rates
expect ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-ACCEPT ebi=6
check bearer-6.eps-qos=8
send MODIFY-EPS-BEARER-CONTEXT-REQUEST ebi=6 new-eps-qos=130,$rates
expect MODIFY-EPS-BEARER-CONTEXT-ACCEPT ebi=6
check bearer-6.eps-qos=130,$rates
