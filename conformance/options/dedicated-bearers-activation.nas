case 24.301 6.4.2.4 Without dedicated bearers, the UE rejects one and keeps its connection

use registered-and-connected
send ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-REQUEST ebi=6 linked-ebi=5
if built dedicated-bearers
    expect ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-ACCEPT ebi=6
    check bearers=5,6
else
    expect ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-REJECT ebi=6 pti=0 cause=26|31 header=ciphered
        others=absent
    observe no bearer-activated
    check bearers=5
end
# 6.4.2.5 c
send ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-REQUEST ebi=7 linked-ebi=9
expect ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-REJECT ebi=7 cause=43
# 6.5.2.5 b: during a disconnect it is ignored.
user connect ims
expect PDN-CONNECTIVITY-REQUEST
send ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST ebi=8
expect ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-ACCEPT
user disconnect ims
expect PDN-DISCONNECT-REQUEST
send ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-REQUEST ebi=7 pti=0 linked-ebi=8
silence 5s
