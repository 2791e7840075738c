case 24.301 6.4.4.3 A connection that ends with cause #39 each time is asked for only after a pause

use two-pdns
for n in 1..8
    send DEACTIVATE-EPS-BEARER-CONTEXT-REQUEST ebi=6 cause=39
    expect DEACTIVATE-EPS-BEARER-CONTEXT-ACCEPT
    if $n=8
        # It counts as lost, until T3482 has expired after the pause.
        expect PDN-CONNECTIVITY-REQUEST after 16s apn=ims
    else
        expect PDN-CONNECTIVITY-REQUEST apn=ims
    end
    send ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST
    expect ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-ACCEPT
end
