case 24.008 6.1.3.3.3 A rejected modification leaves the context, and may hold the next

cell A utran rai=RAI-1
use pdp-context on A
user modify-bearer 5 tft=create,1;both;10;protocol:17
expect MODIFY-PDP-CONTEXT-REQUEST
send MODIFY-PDP-CONTEXT-REJECT cause=37 back-off-timer-value=2min
observe refused modify-bearer session-rejected 37
check bearers=5 T3381=stopped
user modify-bearer 5 tft=create,1;both;10;protocol:17
observe refused modify-bearer back-off
silence 2min
user modify-bearer 5 tft=create,1;both;10;protocol:17
expect MODIFY-PDP-CONTEXT-REQUEST
