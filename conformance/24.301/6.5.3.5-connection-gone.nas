case 24.301 6.5.3.5 b and c An allocation ends with its connection

variant b
variant c

use two-pdns
user allocate-bearer 6 eps-qos=1 tft=create,0;both;10;protocol:17
expect BEARER-RESOURCE-ALLOCATION-REQUEST linked-ebi=6
if b
    send BEARER-RESOURCE-ALLOCATION-REJECT cause=43
else
    send DEACTIVATE-EPS-BEARER-CONTEXT-REQUEST ebi=6 pti=0
    expect DEACTIVATE-EPS-BEARER-CONTEXT-ACCEPT
end
observe refused allocate-bearer
check bearers=5 T3480=stopped
silence
