case 24.301 5.4.2.7 h, i, 5.4.3.6 b, c An undelivered answer in a service request

vary answer in failure complete
vary area in same new

use registered
cells B=suitable
user data
expect SERVICE-REQUEST
if $answer=failure
    send AUTHENTICATION-REQUEST challenge=bad-mac
    expect AUTHENTICATION-FAILURE
else
    use security-mode
end
if $area=new
    handover B undelivered
    expect TRACKING-AREA-UPDATE-REQUEST on B
else
    undelivered
    expect SERVICE-REQUEST within 5s
end
check T3418=stopped
