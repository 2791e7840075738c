case 24.301 7.3.2 ESM messages with a bearer identity that cannot be right

ue apn=iot
use attaching on A
use secure
e: send ESM-INFORMATION-REQUEST ebi=5
   expect ESM-STATUS cause=43
send ATTACH-ACCEPT
expect ATTACH-COMPLETE
bearers
user connect ims
expect PDN-CONNECTIVITY-REQUEST pti=>request
a: send PDN-CONNECTIVITY-REJECT ebi=5 pti=@request
   check T3482=running
f: send NOTIFICATION ebi=9 pti=0
   expect ESM-STATUS ebi=9 cause=43
g: send ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST ebi=4 pti=@request
   expect ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REJECT ebi=4 cause=43
h: send ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-REQUEST ebi=0 pti=0
   expect ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-REJECT cause=43
i: send MODIFY-EPS-BEARER-CONTEXT-REQUEST ebi=9 pti=0
   expect MODIFY-EPS-BEARER-CONTEXT-REJECT ebi=9 cause=43
j: send DEACTIVATE-EPS-BEARER-CONTEXT-REQUEST ebi=9 pti=0
   expect DEACTIVATE-EPS-BEARER-CONTEXT-ACCEPT ebi=9
k: send ESM-DATA-TRANSPORT ebi=9 user-data-container=0x01
   expect ESM-STATUS ebi=9 cause=43
