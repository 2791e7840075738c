case 24.301 5.4.2.7 f After three failures, or silence after one, the cell is barred

variant three-failures
variant t3418 fault=bad-mac cause=20 length=20s
variant t3420 fault=stale-sqn cause=21 length=15s
vary mode in ps cs-ps

ue mode=$mode
use switched-off
cells B=suitable
power on
use attach-request mode=$mode id=GUTI-1 ksi=1 tai=TAI-1 lai=LAI-1 tmsi=TMSI-1
if three-failures
    send AUTHENTICATION-REQUEST challenge=bad-mac
    expect AUTHENTICATION-FAILURE cause=20 others=absent
    send AUTHENTICATION-REQUEST challenge=stale-sqn
    expect AUTHENTICATION-FAILURE cause=21 authentication-failure-parameter=present others=absent
    send AUTHENTICATION-REQUEST challenge=non-eps
    expect AUTHENTICATION-FAILURE cause=26 others=absent
    observe release
else
    send AUTHENTICATION-REQUEST challenge=$fault
    expect AUTHENTICATION-FAILURE cause=$cause
    observe release after $length
end
observe bar-cell
use attach-request on B mode=$mode id=GUTI-1 ksi=1 tai=TAI-1 lai=LAI-1 tmsi=TMSI-1 within 25s
use accept-attach
release
silence
check cell=B
