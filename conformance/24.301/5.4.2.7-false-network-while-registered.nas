case 24.301 5.4.2.7 f Leaving a false network is entering idle mode, and a request under way runs to its guard

variant connected
variant requesting
cells B=suitable
use registered t3412=6min tai-list=TAI-1,TAI-2
user data
expect SERVICE-REQUEST
if connected
    bearers
end
repeat 3
    send AUTHENTICATION-REQUEST challenge=bad-mac
    expect AUTHENTICATION-FAILURE
end
observe release
observe no refused
check T3412=6min
if requesting
    observe refused data-pending no-answer within 5s
end
