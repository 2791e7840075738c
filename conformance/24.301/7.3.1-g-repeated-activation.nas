case 24.301 7.3.1 g The network's repeat of an accepted activation is accepted again

use registered-and-connected on A
user connect ims
expect PDN-CONNECTIVITY-REQUEST pti=>request
repeat 2
    send ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST ebi=6 pti=@request
    expect ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-ACCEPT ebi=6
end
observe no bearer-deactivated
check bearers=5,6
