case 24.008 4.5.3.1 During RRLP or LCS over RRC, T3241 takes the place of T3240

variant expires
variant ends
variant starts-late
variant user-calls
variant network-calls
use cs-idle
use cs-call
if starts-late
    user hang-up
    wait 5s
    positioning on
else
    positioning on
    user hang-up
end
check mm=RR-CONNECTION-RELEASE-NOT-ALLOWED T3241=300s T3240=stopped
if expires|starts-late
    observe release cs after 300s
    check mm=MM-IDLE.NORMAL-SERVICE
else if ends
    positioning off
    check mm=WAIT-FOR-NETWORK-COMMAND T3241=stopped
    observe release cs after 10s
else if user-calls
    user call
    expect CM-SERVICE-REQUEST establishment=none
    check mm=WAIT-FOR-OUTGOING-MM-CONNECTION T3241=stopped
    send CM-SERVICE-REJECT cause=17
    check mm=RR-CONNECTION-RELEASE-NOT-ALLOWED
else
    send raw 0305
    check mm=MM-CONNECTION-ACTIVE T3241=stopped
end
