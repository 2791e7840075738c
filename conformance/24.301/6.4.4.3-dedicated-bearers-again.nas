case 24.301 6.4.4.3 After cause #39 the UE asks again for the resources that it had asked for

vary answer in accept reject

use two-pdns
use dedicated-bearer ebi=7 linked=6
user allocate-bearer 6 eps-qos=1,gbr-ul:32kbps,gbr-dl:32kbps tft=create,0;both;20;remote-port:5060
expect BEARER-RESOURCE-ALLOCATION-REQUEST
send ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-REQUEST ebi=8 linked-ebi=6
    tft=create,1;both;20;remote-port:5060
expect ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-ACCEPT
send DEACTIVATE-EPS-BEARER-CONTEXT-REQUEST ebi=6 cause=39
observe bearer-deactivated 8 39
expect DEACTIVATE-EPS-BEARER-CONTEXT-ACCEPT
expect PDN-CONNECTIVITY-REQUEST apn=ims
check bearers=5
if $answer=accept
    send ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST ebi=9
    expect ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-ACCEPT
    expect BEARER-RESOURCE-ALLOCATION-REQUEST linked-ebi=9
        traffic-flow-aggregate=create,0;both;20;remote-port:5060
        required-traffic-flow-qos=1,gbr-ul:32kbps,gbr-dl:32kbps
    send ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-REQUEST ebi=10 linked-ebi=9
    expect ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-ACCEPT
    check bearers=5,9,10 bearer-10.default=9
else
    send PDN-CONNECTIVITY-REJECT cause=31
    observe notice session-rejected 31
end
silence 1min
