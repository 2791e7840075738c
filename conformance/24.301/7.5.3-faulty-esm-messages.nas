case 24.301 7.4 and 7.5.3 ESM messages of no known type, or with a faulty mandatory IE

use two-pdns
send raw 5200ff
expect ESM-STATUS ebi=5 cause=97
user connect mms
expect PDN-CONNECTIVITY-REQUEST
send PDN-CONNECTIVITY-REJECT truncate=3
expect ESM-STATUS cause=96
check T3482=running
a: send ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST pti=3 ebi=7 truncate=5
   expect ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REJECT ebi=7 cause=96
b: send raw 7200c505
   expect ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-REJECT ebi=7 cause=96
c: send raw 5200c90e01aa
   expect MODIFY-EPS-BEARER-CONTEXT-REJECT ebi=5 cause=96
d: send raw 6200cd
   expect DEACTIVATE-EPS-BEARER-CONTEXT-ACCEPT ebi=6
   check bearers=5
