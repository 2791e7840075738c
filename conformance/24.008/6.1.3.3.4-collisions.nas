case 24.008 6.1.3.3.4 b and c The network's modification or deactivation goes before the MS's modification

variant b procedure=MODIFY left=5
variant c procedure=DEACTIVATE left=none

cell A utran rai=RAI-1
use pdp-context on A
user modify-bearer 5 tft=create,1;both;10;protocol:17
expect MODIFY-PDP-CONTEXT-REQUEST
send ${procedure}-PDP-CONTEXT-REQUEST
expect ${procedure}-PDP-CONTEXT-ACCEPT
observe refused modify-bearer
check T3381=stopped bearers=$left
silence
