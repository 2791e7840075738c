case 24.301 6.4.4.6 A request that a detach ends is refused with the reason for the detach

variant user
variant network
use registered-and-connected
user connect ims
expect PDN-CONNECTIVITY-REQUEST
if user
    user detach
    expect DETACH-REQUEST
    send DETACH-ACCEPT
    observe refused connect detached
else
    send DETACH-REQUEST cause=11
    observe refused connect rejected 11
    expect DETACH-ACCEPT
end
