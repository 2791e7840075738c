case 24.301 5.5.3.2.2 An update tells the network of a bearer that ended with no signalling

use registered-and-connected
user connect ims
expect PDN-CONNECTIVITY-REQUEST
send ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST
expect ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-ACCEPT
user disconnect ims
expect PDN-DISCONNECT-REQUEST
repeat 4
    expect PDN-DISCONNECT-REQUEST after 6s
end
expect TRACKING-AREA-UPDATE-REQUEST after 6s eps-bearer-context-status=5
