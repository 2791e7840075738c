case 24.301 6.4.2.4 d 2 The user's request is refused if its answer ends the connection

vary answer in activate modify

use two-pdns
send MODIFY-EPS-BEARER-CONTEXT-REQUEST ebi=6 tft=create,1;both;10;protocol:17
expect MODIFY-EPS-BEARER-CONTEXT-ACCEPT
user allocate-bearer 6 eps-qos=1 tft=create,0;both;10;protocol:6
expect BEARER-RESOURCE-ALLOCATION-REQUEST
if $answer=activate
    send ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-REQUEST linked-ebi=6 tft=create,2;both;10;protocol:6
else
    send MODIFY-EPS-BEARER-CONTEXT-REQUEST ebi=6 tft=add-filters,2;both;10;protocol:6
end
observe refused allocate-bearer invalid
expect PDN-DISCONNECT-REQUEST linked-ebi=6
