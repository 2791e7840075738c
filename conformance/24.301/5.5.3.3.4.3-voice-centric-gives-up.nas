case 24.301 5.5.3.3.4.3 A voice centric UE leaves LTE at the fifth failure for non-EPS services

cell U utran rai=RAI-1 nmo=1
ue mode=cs-ps voice-centric=yes
use registered eps-attach-result=eps-only cause=17
cells U=suitable
repeat 4
    release
    expect TRACKING-AREA-UPDATE-REQUEST on A after 10s
    send TRACKING-AREA-UPDATE-ACCEPT eps-update-result=ta-updated cause=17
end
expect ROUTING-AREA-UPDATE-REQUEST on U
