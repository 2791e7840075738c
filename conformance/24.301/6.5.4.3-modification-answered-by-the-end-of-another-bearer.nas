case 24.301 6.5.4.3 A modification that the network answers by ending another bearer is refused

use registered-and-connected
use dedicated-bearer
user modify-bearer 5 tft=add-filters,0;both;12;protocol:6
expect BEARER-RESOURCE-MODIFICATION-REQUEST pti=>first
send DEACTIVATE-EPS-BEARER-CONTEXT-REQUEST ebi=7 pti=@first cause=36
observe refused modify-bearer session-rejected 36
expect DEACTIVATE-EPS-BEARER-CONTEXT-ACCEPT ebi=7
check bearers=5 T3481=stopped
