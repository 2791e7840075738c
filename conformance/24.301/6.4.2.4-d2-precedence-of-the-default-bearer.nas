case 24.301 6.4.2.4 d 2 The connection ends if its default bearer's precedence is taken

use two-pdns
for ebi in 5..6
    send MODIFY-EPS-BEARER-CONTEXT-REQUEST ebi=$ebi tft=create,1;both;10;protocol:17
    expect MODIFY-EPS-BEARER-CONTEXT-ACCEPT
end
send ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-REQUEST linked-ebi=6 tft=create,2;both;10;protocol:6
expect PDN-DISCONNECT-REQUEST linked-ebi=6
send DEACTIVATE-EPS-BEARER-CONTEXT-REQUEST ebi=6
expect DEACTIVATE-EPS-BEARER-CONTEXT-ACCEPT

# The last connection takes a detach and an attach.
send ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-REQUEST linked-ebi=5 tft=create,2;both;10;protocol:6
expect DETACH-REQUEST
send DETACH-ACCEPT
expect ATTACH-REQUEST
