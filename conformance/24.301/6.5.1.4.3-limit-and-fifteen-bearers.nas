case 24.301 6.5.1.4.3 The limit of cause #65 ends when the network's support for 15 bearers changes

vary fifteen in 0 1

use registered-and-connected on A
user connect ims
expect PDN-CONNECTIVITY-REQUEST
send PDN-CONNECTIVITY-REJECT cause=65
cells B=suitable
handover B
expect TRACKING-AREA-UPDATE-REQUEST
send TRACKING-AREA-UPDATE-ACCEPT eps-network-feature-support.fifteen-bearers=$fifteen
user connect ims
if $fifteen=1
    expect PDN-CONNECTIVITY-REQUEST
else
    observe refused connect full
end
