case 24.301 6.5.4.5 b and c A modification ends with its bearer

variant b
variant c

use registered-and-connected on A
use dedicated-bearer
user modify-bearer 7 tft=replace-filters,1;both;10;protocol:6
expect BEARER-RESOURCE-MODIFICATION-REQUEST
if b
    send BEARER-RESOURCE-MODIFICATION-REJECT cause=43
else
    send DEACTIVATE-EPS-BEARER-CONTEXT-REQUEST ebi=7 pti=0
    expect DEACTIVATE-EPS-BEARER-CONTEXT-ACCEPT
end
observe refused modify-bearer
check bearers=5 T3481=stopped
silence
