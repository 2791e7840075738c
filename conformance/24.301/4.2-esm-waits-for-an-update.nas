case 24.301 4.2 An ESM answer waits for the end of an update, and goes with a lost connection

variant accept
variant reject
variant second-area
variant lost

use registered-and-connected
cells B=suitable C=suitable
handover B
expect TRACKING-AREA-UPDATE-REQUEST
if reject
    send MODIFY-EPS-BEARER-CONTEXT-REQUEST ebi=9
else
    send MODIFY-EPS-BEARER-CONTEXT-REQUEST ebi=5
end
silence 1s
if second-area
    handover C
    expect TRACKING-AREA-UPDATE-REQUEST
else if lost
    cells A=off C=off
    release
    expect TRACKING-AREA-UPDATE-REQUEST after 10s
end
send TRACKING-AREA-UPDATE-ACCEPT guti=GUTI-2
expect TRACKING-AREA-UPDATE-COMPLETE
if reject
    expect MODIFY-EPS-BEARER-CONTEXT-REJECT ebi=9 cause=43
else if accept|second-area
    expect MODIFY-EPS-BEARER-CONTEXT-ACCEPT ebi=5
end
silence 5s
